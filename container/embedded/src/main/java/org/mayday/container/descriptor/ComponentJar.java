package org.mayday.container.descriptor;

import java.nio.file.Path;
import java.util.List;

/** A jar of components of one kind. Its files are the jar itself, and the jars of its libraries. */
public record ComponentJar(String moduleName, ComponentKind kind, DescriptorElement descriptor, List<Path> files) {
    public List<DescriptorElement> components() {
        return descriptor.all(kind.element);
    }
}
