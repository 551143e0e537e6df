package org.mayday.container.descriptor;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Looks in the SLEE, then in the components that this jar refers to, then in the jar: Restcomm's order. */
public final class ComponentLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final List<ComponentLoader> references = new CopyOnWriteArrayList<>();

    ComponentLoader(String name, List<URL> jars, ClassLoader slee) {
        super(name, jars.toArray(URL[]::new), slee);
    }

    void refer(ComponentLoader other) {
        references.add(other);
    }

    private Set<ComponentLoader> searchOrder() {
        Set<ComponentLoader> order = new LinkedHashSet<>();
        collect(new HashSet<>(), order);
        return order;
    }

    private void collect(Set<ComponentLoader> seen, Set<ComponentLoader> order) {
        if (seen.add(this)) {
            references.forEach(reference -> reference.collect(seen, order));
            order.add(this);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String file = name.replace('.', '/') + ".class";
        for (ComponentLoader loader : searchOrder()) {
            if (loader.equals(this)) {
                break;
            }
            if (loader.ownResource(file) != null) {
                return loader.loadClass(name);
            }
        }
        return super.findClass(name);
    }

    @Override
    public @Nullable URL findResource(String name) {
        return searchOrder().stream()
                .map(loader -> loader.ownResource(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        List<URL> found = new ArrayList<>();
        for (ComponentLoader loader : searchOrder()) {
            found.addAll(Collections.list(loader.ownResources(name)));
        }
        return Collections.enumeration(found);
    }

    private @Nullable URL ownResource(String name) {
        return super.findResource(name);
    }

    private Enumeration<URL> ownResources(String name) throws IOException {
        return super.findResources(name);
    }
}
