package org.mayday.container.descriptor;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/** What every component sees: the JDK, the SLEE's API, and the packages that the host shares. */
public final class SleeLoader extends ClassLoader {
    private static final List<String> API = List.of(
            "javax.slee",
            "javax.transaction",
            "org.mobicents.slee.container",
            "org.mobicents.slee.resource.cluster",
            "org.mayday.container.naming");
    private static final String HIDDEN_BY_WILDFLY = "com.sun.net.httpserver.";

    static {
        registerAsParallelCapable();
    }

    private final ClassLoader host = SleeLoader.class.getClassLoader();
    private final List<String> shared;

    public SleeLoader(List<String> sharedPackages) {
        super("slee", getPlatformClassLoader());
        shared = Stream.concat(API.stream(), sharedPackages.stream())
                .map(name -> name + ".")
                .toList();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(HIDDEN_BY_WILDFLY)) {
            throw new ClassNotFoundException(name + " is not visible to SLEE components");
        }
        return shared.stream().anyMatch(name::startsWith) ? host.loadClass(name) : super.loadClass(name, resolve);
    }

    /** Points a component's InitialContext at its environment, and leaves the host's JNDI alone. */
    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return name.equals("jndi.properties")
                ? host.getResources("org/mayday/container/naming/jndi.properties")
                : Collections.emptyEnumeration();
    }
}
