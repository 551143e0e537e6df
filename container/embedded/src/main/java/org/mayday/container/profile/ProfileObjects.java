package org.mayday.container.profile;

import java.lang.reflect.Method;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.slee.CreateException;
import javax.slee.facilities.Tracer;
import javax.slee.profile.Profile;
import javax.slee.profile.ProfileContext;
import javax.slee.profile.ProfileLocalObject;
import javax.slee.profile.ProfileTable;
import javax.slee.profile.ProfileVerificationException;
import javax.slee.profile.UnrecognizedProfileTableNameException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.ConcreteClass;

/** Runs the methods of a specification's abstract class, if it has one, on pooled objects. */
final class ProfileObjects {
    private interface Callback<E extends Exception> {
        void run(Profile profile) throws E;
    }

    private final MemoryProfileTable table;
    private final Queue<Instance> idle = new ConcurrentLinkedQueue<>();

    ProfileObjects(MemoryProfileTable table) {
        this.table = table;
    }

    void initialize(ProfileView defaultProfile) {
        run(defaultProfile, Profile::profileInitialize);
    }

    void postCreate(ProfileView view) throws CreateException {
        run(view, profile -> {
            profile.profilePostCreate();
            profile.profileStore();
            profile.profilePassivate();
        });
    }

    void verify(ProfileView view) throws ProfileVerificationException {
        whileActive(view, Profile::profileVerify);
    }

    void remove(ProfileView view) {
        run(view, profile -> {
            profile.profileActivate();
            profile.profileLoad();
            profile.profileRemove();
        });
    }

    @Nullable
    Object call(ProfileView view, Method method, Object @Nullable [] arguments) throws Exception {
        @Nullable Object[] result = new Object[1];
        whileActive(
                view,
                profile -> result[0] = ConcreteClass.call(
                        profile.getClass().getMethod(method.getName(), method.getParameterTypes()),
                        profile,
                        arguments));
        return result[0];
    }

    private <E extends Exception> void whileActive(ProfileView view, Callback<E> callback) throws E {
        run(view, profile -> {
            profile.profileActivate();
            profile.profileLoad();
            callback.run(profile);
            profile.profileStore();
            profile.profilePassivate();
        });
    }

    private <E extends Exception> void run(ProfileView view, Callback<E> callback) throws E {
        ConcreteClass<Profile> concrete = table.spec.concrete;
        if (concrete == null) {
            return;
        }
        Instance instance = idle.poll();
        if (instance == null) {
            instance = new Instance(concrete, view);
            instance.profile.setProfileContext(instance);
        }
        instance.view = view;
        callback.run(instance.profile);
        idle.add(instance);
    }

    private final class Instance implements ProfileContext {
        private final Profile profile;
        private ProfileView view;

        Instance(ConcreteClass<Profile> concrete, ProfileView first) {
            view = first;
            profile = concrete.newInstance((proxy, method, arguments) -> view.invoke(proxy, method, arguments));
        }

        @Override
        public @Nullable String getProfileName() {
            return view.name;
        }

        @Override
        public ProfileLocalObject getProfileLocalObject() {
            return view.localObject();
        }

        @Override
        public String getProfileTableName() {
            return table.name;
        }

        @Override
        public ProfileTable getProfileTable() {
            return table;
        }

        @Override
        public ProfileTable getProfileTable(String name) throws UnrecognizedProfileTableNameException {
            return table.tables.getProfileTable(name);
        }

        @Override
        public Tracer getTracer(String name) {
            return table.tables.log.tracer(table.name, name);
        }

        @Override
        public boolean getRollbackOnly() {
            return table.tables.transactions.required().isRollbackOnly();
        }

        @Override
        public void setRollbackOnly() {
            table.tables.transactions.required().setRollbackOnly();
        }
    }
}
