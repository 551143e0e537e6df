package org.mayday.ra.common;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What another adaptor offers. It is looked up on use, since a SLEE activates entities in any order.
 *
 * @param <T> the offered type
 */
public final class AdaptorLink<T> implements Supplier<T> {
    private final Class<T> type;
    private volatile @Nullable AdaptorStatus owner;

    public AdaptorLink(Class<T> type) {
        this.type = type;
    }

    /** Empty until that adaptor has been activated. */
    public Optional<T> find() {
        AdaptorStatus known = owner;
        Object offered = known == null ? null : known.offered();
        return offered != null ? Optional.of(type.cast(offered)) : search();
    }

    private Optional<T> search() {
        Optional<AdaptorStatus> found = Adaptors.all().stream()
                .filter(each -> type.isInstance(each.offered()))
                .findFirst();
        owner = found.orElse(null);
        return found.map(AdaptorStatus::offered).map(type::cast);
    }

    @Override
    public T get() {
        return find().orElseThrow(() -> new IllegalStateException("no active adaptor offers " + type.getSimpleName()));
    }
}
