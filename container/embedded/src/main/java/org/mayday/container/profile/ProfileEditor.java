package org.mayday.container.profile;

import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.concurrent.Callable;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import javax.slee.CreateException;
import javax.slee.InvalidStateException;
import javax.slee.management.ManagementException;
import javax.slee.profile.ProfileMBean;
import javax.slee.profile.ProfileVerificationException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.ConcreteClass;
import org.mayday.container.descriptor.GeneratedTypes;
import org.mayday.container.transaction.LocalTransaction;

/** The MBean of one profile. Edits go to a draft, which is verified and stored on commit. */
final class ProfileEditor implements ProfileMBean, InvocationHandler {
    private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    private final MemoryProfileTable table;
    private final String name;
    private @Nullable Object @Nullable [] draft;

    ProfileEditor(MemoryProfileTable table, String name) {
        this.table = table;
        this.name = name;
    }

    ObjectName register() throws ManagementException {
        String typeName = table.spec.cmpInterface.getName() + "MBean";
        Class<?> type =
                GeneratedTypes.joining(typeName, table.spec.loader, table.spec.managementInterface, ProfileMBean.class);
        try {
            ObjectName objectName = objectName();
            if (server.isRegistered(objectName)) {
                server.unregisterMBean(objectName);
            }
            return server.registerMBean(mbean(type), objectName).getObjectName();
        } catch (JMException e) {
            throw new ManagementException("Cannot register the MBean of " + table.name + "/" + name, e);
        }
    }

    private <T> StandardMBean mbean(Class<T> type) throws JMException {
        return new StandardMBean(
                type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this)), type);
    }

    private ObjectName objectName() throws JMException {
        return new ObjectName(BASE_OBJECT_NAME + "," + PROFILE_TABLE_NAME_KEY + "=" + ObjectName.quote(table.name) + ","
                + PROFILE_NAME_KEY + "=" + ObjectName.quote(name));
    }

    @Override
    public synchronized @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
            throws Exception {
        if (method.getDeclaringClass() == ProfileMBean.class || method.getDeclaringClass() == Object.class) {
            return ConcreteClass.call(method, this, arguments);
        }
        if (draft == null && table.spec.accessedBy(method) != null && method.getParameterCount() > 0) {
            throw notEditing();
        }
        return ProfileView.detached(table, name, draft == null ? stored() : draft, draft != null)
                .invoke(proxy, method, arguments);
    }

    void beginNew() throws ManagementException {
        @Nullable Object[] row = table.defaults.clone();
        try {
            table.objects.postCreate(ProfileView.detached(table, name, row, true));
        } catch (CreateException e) {
            throw new ManagementException(e.getMessage(), e);
        }
        draft = row;
    }

    @Override
    public void editProfile() throws ManagementException {
        if (draft == null) {
            draft = stored().clone();
        }
    }

    @Override
    public void commitProfile() throws InvalidStateException, ProfileVerificationException, ManagementException {
        @Nullable Object[] row = draft;
        if (row == null) {
            throw notEditing();
        }
        try {
            inOwnTransaction(table.tables, () -> {
                table.tables.workspace().write(table, name, row.clone());
                table.objects.verify(ProfileView.live(table, name, true));
                return true;
            });
        } catch (ManagementException e) {
            if (e.getCause() instanceof ProfileVerificationException refusal) {
                throw refusal;
            }
            throw e;
        }
        draft = null;
    }

    @Override
    public void restoreProfile() throws InvalidStateException {
        if (draft == null) {
            throw notEditing();
        }
        draft = null;
    }

    @Override
    public void closeProfile() throws InvalidStateException, ManagementException {
        if (draft != null) {
            throw new InvalidStateException("Commit or restore the profile first");
        }
        try {
            server.unregisterMBean(objectName());
        } catch (JMException e) {
            throw new ManagementException("The profile is closed already", e);
        }
    }

    @Override
    public boolean isProfileWriteable() {
        return draft != null;
    }

    @Override
    public boolean isProfileDirty() {
        return draft != null && !Arrays.deepEquals(draft, table.committed().get(name));
    }

    private @Nullable Object[] stored() throws ManagementException {
        @Nullable Object[] row = table.committed().get(name);
        if (row == null) {
            throw new ManagementException(table.name + " has no profile " + name);
        }
        return row;
    }

    private static InvalidStateException notEditing() {
        return new InvalidStateException("Call editProfile first");
    }

    static void inOwnTransaction(ProfileTables tables, Callable<?> work) throws ManagementException {
        LocalTransaction outer = tables.transactions.suspend();
        LocalTransaction transaction = tables.transactions.open();
        try {
            work.call();
            transaction.commit();
        } catch (Exception e) {
            throw new ManagementException(e.getMessage(), e);
        } finally {
            if (tables.transactions.getTransaction() != null) {
                transaction.rollback();
            }
            tables.transactions.resume(outer);
        }
    }
}
