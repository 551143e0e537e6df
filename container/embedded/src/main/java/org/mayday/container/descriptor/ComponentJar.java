package org.mayday.container.descriptor;

import java.util.List;

/** A jar of components of one kind, with the class loader that they share. */
public record ComponentJar(ComponentKind kind, DescriptorElement descriptor, ComponentLoader loader) {
    public List<DescriptorElement> components() {
        return descriptor.all(kind.element);
    }
}
