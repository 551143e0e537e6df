package org.mayday.container.descriptor;

import javax.slee.management.DeploymentException;

/** Names a component of any kind, as its descriptor or a reference to it does. */
record ComponentKey(ComponentKind kind, String name, String vendor, String version) {
    static ComponentKey of(ComponentKind kind, DescriptorElement element) throws DeploymentException {
        String prefix = kind.idPrefix;
        return new ComponentKey(
                kind,
                element.text(prefix + "-name"),
                element.text(prefix + "-vendor"),
                element.text(prefix + "-version"));
    }

    /** The standard event types are part of the SLEE's API, and have no jar. */
    boolean isStandard() {
        return vendor.equals("javax.slee");
    }

    @Override
    public String toString() {
        return kind.idPrefix + " " + name + " / " + vendor + " / " + version;
    }
}
