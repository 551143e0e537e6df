package org.mayday.container.profile;

import org.jspecify.annotations.Nullable;

/** What a commit did to one profile. An added one has no row before, a removed one none after. */
final class StoredProfileChange {
    final String name;
    final @Nullable Object @Nullable [] before;
    final @Nullable Object @Nullable [] after;

    StoredProfileChange(String name, @Nullable Object @Nullable [] before, @Nullable Object @Nullable [] after) {
        this.name = name;
        this.before = before;
        this.after = after;
    }
}
