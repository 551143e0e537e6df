package org.mayday.container.profile;

import java.util.Objects;
import javax.slee.Address;
import javax.slee.profile.ProfileAddedEvent;
import javax.slee.profile.ProfileID;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ProfileRemovedEvent;
import javax.slee.profile.ProfileUpdatedEvent;

/** The event for one change, with read-only views of the profile before and after it. */
abstract class ProfileEvent {
    private final MemoryProfileTable table;
    private final StoredProfileChange change;

    private ProfileEvent(MemoryProfileTable table, StoredProfileChange change) {
        this.table = table;
        this.change = change;
    }

    static ProfileEvent of(MemoryProfileTable table, StoredProfileChange change) {
        if (change.before == null) {
            return new Added(table, change);
        }
        return change.after == null ? new Removed(table, change) : new Updated(table, change);
    }

    public ProfileID getProfile() {
        return new ProfileID(table.name, change.name);
    }

    public Address getProfileAddress() {
        return getProfile().toAddress();
    }

    ProfileView before() {
        return ProfileView.detached(table, change.name, Objects.requireNonNull(change.before), false);
    }

    ProfileView after() {
        return ProfileView.detached(table, change.name, Objects.requireNonNull(change.after), false);
    }

    Object cmp(ProfileView view) {
        return view.as(table.spec.cmpInterface);
    }

    private static final class Added extends ProfileEvent implements ProfileAddedEvent {
        Added(MemoryProfileTable table, StoredProfileChange change) {
            super(table, change);
        }

        @Override
        public Object getAddedProfile() {
            return cmp(after());
        }

        @Override
        public ProfileLocalObject getAddedProfileLocal() {
            return after().localObject();
        }
    }

    private static final class Updated extends ProfileEvent implements ProfileUpdatedEvent {
        Updated(MemoryProfileTable table, StoredProfileChange change) {
            super(table, change);
        }

        @Override
        public Object getBeforeUpdateProfile() {
            return cmp(before());
        }

        @Override
        public ProfileLocalObject getBeforeUpdateProfileLocal() {
            return before().localObject();
        }

        @Override
        public Object getAfterUpdateProfile() {
            return cmp(after());
        }

        @Override
        public ProfileLocalObject getAfterUpdateProfileLocal() {
            return after().localObject();
        }
    }

    private static final class Removed extends ProfileEvent implements ProfileRemovedEvent {
        Removed(MemoryProfileTable table, StoredProfileChange change) {
            super(table, change);
        }

        @Override
        public Object getRemovedProfile() {
            return cmp(before());
        }

        @Override
        public ProfileLocalObject getRemovedProfileLocal() {
            return before().localObject();
        }
    }
}
