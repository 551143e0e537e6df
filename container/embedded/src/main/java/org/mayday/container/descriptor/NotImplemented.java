package org.mayday.container.descriptor;

/** A component asked for a part of JAIN SLEE that this container leaves out. */
public final class NotImplemented extends UnsupportedOperationException {
    private static final long serialVersionUID = 1L;

    public NotImplemented(String feature) {
        super("The embedded SLEE does not implement " + feature);
    }
}
