package org.mayday.container.descriptor;

import java.util.List;

/** A jar of components of one kind, with the class loader that they share. */
public record ComponentJar(ComponentKind kind, Xml descriptor, ComponentLoader loader) {
    public List<Xml> components() {
        return descriptor.all(kind.element);
    }
}
