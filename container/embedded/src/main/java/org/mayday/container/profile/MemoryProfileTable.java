package org.mayday.container.profile;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.slee.CreateException;
import javax.slee.profile.ProfileAlreadyExistsException;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.ProfileTableActivity;
import javax.slee.profile.ReadOnlyProfileException;
import org.jspecify.annotations.Nullable;

/** A profile table, as SBBs and resource adaptors use it. Its committed rows are in memory and never modified. */
final class MemoryProfileTable implements ProfileTable, ProfileTableActivity {
    final String name;
    final ProfileSpec spec;
    final ProfileTables tables;
    final ProfileObjects objects;
    final TableEvents events;
    final @Nullable Object[] defaults;
    private volatile Map<String, @Nullable Object[]> rows = new ConcurrentHashMap<>();

    MemoryProfileTable(String name, ProfileSpec spec, ProfileTables tables) {
        this.name = name;
        this.spec = spec;
        this.tables = tables;
        objects = new ProfileObjects(this);
        defaults = blankRow();
        objects.initialize(ProfileView.detached(this, null, defaults, true));
        events = new TableEvents(this, tables);
    }

    @Nullable
    Object[] blankRow() {
        return spec.attributes.values().stream().map(ProfileAttribute::zero).toArray();
    }

    Map<String, @Nullable Object[]> committed() {
        return rows;
    }

    /** Readers see all of a commit or none of it, and never wait. */
    void apply(List<StoredProfileChange> changes) {
        var next = changes.size() > 1 ? new ConcurrentHashMap<>(rows) : rows;
        for (StoredProfileChange change : changes) {
            if (change.after == null) {
                next.remove(change.name);
            } else {
                next.put(change.name, change.after);
            }
        }
        rows = next;
        events.announce(changes);
    }

    @Override
    public ProfileLocalObject create(String profile) throws ProfileAlreadyExistsException, CreateException {
        requireWritable();
        return add(profile).localObject();
    }

    ProfileView add(String profile) throws ProfileAlreadyExistsException, CreateException {
        if (profile.isEmpty()) {
            throw new IllegalArgumentException("A profile needs a name");
        }
        UncommittedProfiles workspace = tables.workspace();
        if (workspace.read(this, profile) != null) {
            throw new ProfileAlreadyExistsException(name + "/" + profile);
        }
        workspace.write(this, profile, defaults);
        ProfileView view = ProfileView.live(this, profile, true);
        objects.postCreate(view);
        return view;
    }

    @Override
    public @Nullable ProfileLocalObject find(String profile) {
        return tables.workspace().read(this, profile) == null ? null : local(profile);
    }

    @Override
    public Collection<ProfileLocalObject> findAll() {
        return tables.workspace().names(this).stream().map(this::local).toList();
    }

    @Override
    public Collection<ProfileLocalObject> findProfilesByAttribute(String attributeName, Object value) {
        ProfileAttribute attribute = spec.attributes.get(attributeName);
        if (attribute == null) {
            throw new IllegalArgumentException(name + " has no attribute " + attributeName);
        }
        return tables.workspace().names(this).stream()
                .filter(profile ->
                        value.equals(ProfileView.live(this, profile, false).get(attribute)))
                .map(this::local)
                .toList();
    }

    @Override
    public @Nullable ProfileLocalObject findProfileByAttribute(String attributeName, Object value) {
        return findProfilesByAttribute(attributeName, value).stream()
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean remove(String profile) {
        requireWritable();
        return delete(profile);
    }

    boolean delete(String profile) {
        UncommittedProfiles workspace = tables.workspace();
        if (workspace.read(this, profile) == null) {
            return false;
        }
        objects.remove(ProfileView.live(this, profile, true));
        workspace.write(this, profile, null);
        return true;
    }

    private ProfileLocalObject local(String profile) {
        return ProfileView.live(this, profile, !spec.readOnly).localObject();
    }

    private void requireWritable() {
        if (spec.readOnly) {
            throw new ReadOnlyProfileException(spec.id + " is read-only for SLEE components");
        }
    }

    @Override
    public String getProfileTableName() {
        return name;
    }
}
