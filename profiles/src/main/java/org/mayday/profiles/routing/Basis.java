package org.mayday.profiles.routing;

/** The kind of knowledge that has chosen a route. */
public enum Basis {
    /** The position or address that the caller has sent. */
    OWN,
    /** Its cell, access point or line. */
    CELL,
    /** The position or address of its row in {@code places}. */
    PLACE,
    /** Its tracking area or network, or a cell that the network contradicts. */
    REGION,
    DEFAULT
}
