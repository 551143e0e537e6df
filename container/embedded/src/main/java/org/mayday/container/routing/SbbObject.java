package org.mayday.container.routing;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.slee.ActivityContextInterface;
import javax.slee.CreateException;
import javax.slee.Sbb;
import javax.slee.SbbContext;
import javax.slee.SbbID;
import javax.slee.SbbLocalObject;
import javax.slee.ServiceID;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.NotImplemented;
import org.mayday.container.naming.ComponentEnvironment;

/** An instance of an SBB's class, and its context. It serves an entity for one transaction, then returns to its pool. */
final class SbbObject implements SbbContext, InvocationHandler {
    /** An object is made and used on the router's thread only. */
    private final ComponentEnvironment.Scope scope = ComponentEnvironment.ofThisThread();

    private final SbbPool pool;
    private final Sbb sbb;
    private @Nullable SbbEntity entity;
    private boolean broken;

    SbbObject(SbbPool pool) {
        this.pool = pool;
        sbb = pool.component.concrete.newInstance(this);
    }

    void assign(SbbEntity assigned) {
        entity = assigned;
    }

    void create() throws CreateException {
        Map<String, Object> outer = enter();
        try {
            sbb.sbbCreate();
            sbb.sbbPostCreate();
        } finally {
            scope.enter(outer);
        }
    }

    void activate() {
        run(target -> {
            target.sbbActivate();
            target.sbbLoad();
        });
    }

    /** An object that has thrown is never used again. */
    void release(boolean entityLives) {
        if (broken) {
            return;
        }
        if (entityLives) {
            run(target -> {
                target.sbbStore();
                target.sbbPassivate();
            });
        }
        entity = null;
        pool.give(this);
    }

    void failed(Exception cause, @Nullable Object event, @Nullable ActivityContext activity) {
        broken = true;
        try {
            run(target -> target.sbbExceptionThrown(cause, event, activity));
        } catch (RuntimeException | Error e) {
            pool.service.router.report("sbbExceptionThrown of " + getSbb().getName() + " failed too", e);
        }
    }

    void run(Consumer<Sbb> callback) {
        Map<String, Object> outer = enter();
        try {
            callback.accept(sbb);
        } finally {
            scope.enter(outer);
        }
    }

    @Nullable
    Object call(Method method, Object @Nullable [] arguments) throws Exception {
        Map<String, Object> outer = enter();
        try {
            return method.invoke(sbb, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception cause ? cause : e;
        } finally {
            scope.enter(outer);
        }
    }

    private Map<String, Object> enter() {
        Thread.currentThread().setContextClassLoader(pool.component.loader);
        return scope.enter(pool.environment);
    }

    /** The SBB has called one of its abstract methods. */
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        return Objects.requireNonNull(pool.component.accessors.find(method)).apply(entity(), arguments);
    }

    private SbbEntity entity() {
        pool.service.router.transaction();
        if (entity == null) {
            throw new IllegalStateException("This object of " + getSbb().getName() + " has no entity now");
        }
        return entity;
    }

    @Override
    public SbbLocalObject getSbbLocalObject() {
        return entity().localObject();
    }

    @Override
    public ActivityContextInterface[] getActivities() {
        return entity().activities.toArray(new ActivityContextInterface[0]);
    }

    @Override
    public SbbID getSbb() {
        return pool.component.id;
    }

    @Override
    public ServiceID getService() {
        return pool.service.id();
    }

    @Override
    public Tracer getTracer(String name) {
        return pool.service.log.tracer(getSbb().getName(), name);
    }

    @Override
    public boolean getRollbackOnly() {
        return pool.service.router.transaction().isRollbackOnly();
    }

    @Override
    public void setRollbackOnly() {
        pool.service.router.transaction().setRollbackOnly();
    }

    @Override
    public String[] getEventMask(ActivityContextInterface aci) {
        return new String[0];
    }

    @Override
    public void maskEvent(String[] eventNames, ActivityContextInterface aci) {
        throw new NotImplemented("maskEvent");
    }
}
