package org.mayday.container.routing;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.slee.NoSuchObjectLocalException;
import javax.slee.SLEEException;
import javax.slee.SbbLocalObject;
import javax.slee.TransactionRolledbackLocalException;
import org.jspecify.annotations.Nullable;
import org.mayday.container.transaction.LocalTransaction;

/** Carries synchronous calls to an SBB entity. */
final class LocalObject implements InvocationHandler {
    private final SbbEntity entity;

    private LocalObject(SbbEntity entity) {
        this.entity = entity;
    }

    static Constructor<?> constructorFor(Class<?> localInterface, ClassLoader loader) {
        Object sample =
                Proxy.newProxyInstance(loader, new Class<?>[] {localInterface}, (proxy, method, arguments) -> null);
        Constructor<?> constructor = sample.getClass().getConstructors()[0];
        // A proxy class in a dynamic module is closed to reflection; one in the interface's package is not.
        constructor.trySetAccessible();
        return constructor;
    }

    static SbbLocalObject of(SbbEntity entity) {
        try {
            return (SbbLocalObject) entity.component.localObjectConstructor.newInstance(new LocalObject(entity));
        } catch (ReflectiveOperationException e) {
            throw new SLEEException("Cannot make a local object of " + entity.component.id, e);
        }
    }

    static SbbEntity referent(SbbLocalObject local) {
        return ((LocalObject) Proxy.getInvocationHandler(local)).entity;
    }

    /** Using an entity that is gone dooms the transaction. */
    static SbbEntity entityOf(SbbLocalObject local) {
        return alive(referent(local));
    }

    private static SbbEntity alive(SbbEntity entity) {
        LocalTransaction transaction = entity.router.transaction();
        if (entity.isRemoved()) {
            transaction.setRollbackOnly();
            String message = "The entity of " + entity.component.id.getName() + " has been removed";
            throw new TransactionRolledbackLocalException(message, new NoSuchObjectLocalException(message));
        }
        return entity;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Exception {
        Method target = entity.component.localMethods.find(method);
        if (target != null) {
            alive(entity).refuseReentry();
            try {
                return entity.invoke(target, arguments);
            } catch (RuntimeException e) {
                entity.router.transaction().setRollbackOnly();
                throw new TransactionRolledbackLocalException(method.getName() + " failed", e);
            } catch (Error e) {
                // Restcomm leaves the transaction as it is.
                EventRouter.exitIfOutOfMemory(e);
                throw new SLEEException(method.getName() + " failed", e);
            }
        }
        switch (method.getName()) {
            case "equals", "isIdentical" -> {
                return arguments[0] instanceof SbbLocalObject other
                        && referent(other).equals(entity);
            }
            case "hashCode" -> {
                return entity.hashCode();
            }
            case "getSbbPriority" -> {
                return alive(entity).priority;
            }
            case "setSbbPriority" -> alive(entity).priority = (Byte) arguments[0];
            case "remove" -> {
                alive(entity).refuseReentry();
                entity.remove();
            }
            default -> {
                return "an entity of " + entity.component.id.getName();
            }
        }
        return null;
    }
}
