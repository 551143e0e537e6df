package org.mayday.ra.sip.stack;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.slee.facilities.Tracer;
import javax.slee.resource.ResourceAdaptorContext;

/** Restcomm's adaptor traces every message and transaction at INFO. Under this context that takes FINEST. */
public final class QuietContext {
    private QuietContext() {}

    public static ResourceAdaptorContext around(ResourceAdaptorContext context) {
        return proxy(ResourceAdaptorContext.class, (self, method, arguments) -> {
            Object result = call(context, method, arguments);
            return result instanceof Tracer ? quiet((Tracer) result) : result;
        });
    }

    private static Tracer quiet(Tracer tracer) {
        return proxy(Tracer.class, (self, method, arguments) -> {
            switch (method.getName()) {
                case "isInfoEnabled":
                    return tracer.isFinestEnabled();
                case "info":
                    tracer.finest((String) arguments[0]);
                    return null;
                default:
                    return call(tracer, method, arguments);
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(QuietContext.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
