package org.mayday.container.descriptor;

import java.util.HashMap;
import java.util.Map;
import javax.slee.management.DeploymentException;

/** Lets each component jar see the classes of the components that its descriptor refers to. */
public final class References {
    private record Key(ComponentKind kind, String name, String vendor, String version) {
        static Key of(ComponentKind kind, DescriptorElement element) throws DeploymentException {
            String prefix = kind.idPrefix;
            return new Key(
                    kind,
                    element.text(prefix + "-name"),
                    element.text(prefix + "-vendor"),
                    element.text(prefix + "-version"));
        }

        @Override
        public String toString() {
            return kind.idPrefix + " " + name + " / " + vendor + " / " + version;
        }
    }

    private final Map<Key, ComponentLoader> loaders = new HashMap<>();

    public void link(DeployableUnit unit) throws DeploymentException {
        for (ComponentJar jar : unit.jars()) {
            for (DescriptorElement component : jar.components()) {
                Key key = Key.of(jar.kind(), component);
                if (loaders.putIfAbsent(key, jar.loader()) != null) {
                    throw component.refusal(key + " is installed already");
                }
            }
        }
        for (ComponentJar jar : unit.jars()) {
            link(jar.descriptor(), jar.loader());
        }
    }

    private void link(DescriptorElement element, ComponentLoader loader) throws DeploymentException {
        for (ComponentKind kind : ComponentKind.values()) {
            for (DescriptorElement reference : element.all(kind.idPrefix + "-ref")) {
                Key key = Key.of(kind, reference);
                ComponentLoader other = loaders.get(key);
                if (other != null) {
                    loader.refer(other);
                } else if (!key.vendor().equals("javax.slee")) {
                    throw reference.refusal(key + " is not installed");
                }
            }
        }
        for (DescriptorElement child : element.children()) {
            link(child, loader);
        }
    }

    public void unlink(DeployableUnit unit) {
        unit.jars().forEach(jar -> loaders.values().removeIf(jar.loader()::equals));
    }
}
