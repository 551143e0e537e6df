package org.mayday.profiles.rows;

/** The kind of access network that an address belongs to, which decides how its users authenticate. */
public enum AccessType {
    THREE_GPP("3gpp"),
    NASS("nass"),
    OTHER("other");

    private final String text;

    AccessType(String text) {
        this.text = text;
    }

    @Override
    public String toString() {
        return text;
    }
}
