package org.mayday.container.descriptor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.modules.LocalLoader;
import org.jboss.modules.Resource;
import org.jspecify.annotations.Nullable;

/** What every module gets from this JVM: the JDK, the SLEE's API, and the packages that the host shares. */
final class HostClasses implements LocalLoader {
    /** WildFly hides the JDK's HTTP server. */
    private static final Set<String> JDK = ModuleLayer.boot().modules().stream()
            .filter(module -> !module.getName().equals("jdk.httpserver"))
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toSet());

    private static final List<String> API = List.of(
            "javax.slee",
            "javax.transaction",
            "org.mobicents.slee.container",
            "org.mobicents.slee.resource.cluster",
            "org.mayday.container.naming");

    private final List<String> prefixes;

    HostClasses(List<String> sharedPackages) {
        prefixes = Stream.concat(API.stream(), sharedPackages.stream())
                .map(name -> name + ".")
                .toList();
    }

    /** Whether the host's classes stand in for those in this folder of a jar. */
    boolean replaces(String path) {
        return isShared(path.replace('/', '.') + ".");
    }

    private boolean isShared(String className) {
        return JDK.contains(className.substring(0, Math.max(className.lastIndexOf('.'), 0)))
                || prefixes.stream().anyMatch(className::startsWith);
    }

    @Override
    public @Nullable Class<?> loadClassLocal(String name, boolean resolve) {
        try {
            return isShared(name) ? HostClasses.class.getClassLoader().loadClass(name) : null;
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    @Override
    public @Nullable Package loadPackageLocal(String name) {
        return null;
    }

    @Override
    public List<Resource> loadResourceLocal(String name) {
        return List.of();
    }
}
