package org.mayday.ims.xml;

/** A document that is ignored. The message is a clause that says why. */
public final class UnreadableXmlException extends Exception {
    private static final long serialVersionUID = 1L;

    public UnreadableXmlException(String cause) {
        super(cause, null, false, false);
    }
}
