package org.mayday.container.naming;

import java.util.Hashtable;
import java.util.Map;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.Name;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.spi.InitialContextFactory;
import org.mayday.container.descriptor.NotImplemented;

/** An SBB's {@code java:comp/env}. JNDI finds this factory through the components' class loader. */
public final class ComponentEnvironment implements InitialContextFactory {
    public static final String ROOT = "java:comp/env";

    private static final ThreadLocal<Scope> CURRENT = ThreadLocal.withInitial(Scope::new);

    /** What JNDI shows to one thread. */
    public static final class Scope {
        private Map<String, Object> bindings = Map.of();

        /** Shows these bindings, by their full names, and returns those that were shown. */
        public Map<String, Object> enter(Map<String, Object> inner) {
            Map<String, Object> outer = bindings;
            bindings = inner;
            return outer;
        }
    }

    public static Scope ofThisThread() {
        return CURRENT.get();
    }

    @Override
    public Context getInitialContext(Hashtable<?, ?> properties) throws NamingException {
        return new Folder(CURRENT.get().bindings, "");
    }

    @SuppressWarnings("BanJNDI") // These look-ups read a map, and nothing remote.
    private static final class Folder extends InitialContext {
        private final Map<String, Object> bindings;
        private final String prefix;

        Folder(Map<String, Object> bindings, String prefix) throws NamingException {
            super(true);
            this.bindings = bindings;
            this.prefix = prefix;
        }

        @Override
        public Object lookup(String name) throws NamingException {
            String full = prefix + name;
            Object bound = bindings.get(full);
            if (bound != null) {
                return bound;
            }
            if (bindings.keySet().stream().anyMatch(key -> key.startsWith(full + "/"))) {
                return new Folder(bindings, full + "/");
            }
            throw new NameNotFoundException(full);
        }

        @Override
        public Object lookup(Name name) throws NamingException {
            return lookup(name.toString());
        }

        @Override
        protected Context getDefaultInitCtx() {
            throw new NotImplemented("any JNDI operation but lookup");
        }
    }
}
