package org.mayday.container.descriptor;

/** The kinds of component jar, in the order in which they are installed. */
public enum ComponentKind {
    LIBRARY("library", "library", "library"),
    EVENT("event", "event-definition", "event-type"),
    PROFILE_SPEC("profile-spec", "profile-spec", "profile-spec"),
    RESOURCE_ADAPTOR_TYPE("resource-adaptor-type", "resource-adaptor-type", "resource-adaptor-type"),
    RESOURCE_ADAPTOR("resource-adaptor", "resource-adaptor", "resource-adaptor"),
    SBB("sbb", "sbb", "sbb");

    final String descriptor;
    final String element;
    final String idPrefix;

    ComponentKind(String jar, String element, String idPrefix) {
        this.descriptor = "META-INF/" + jar + "-jar.xml";
        this.element = element;
        this.idPrefix = idPrefix;
    }
}
