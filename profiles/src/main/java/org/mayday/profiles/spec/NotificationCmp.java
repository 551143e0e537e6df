package org.mayday.profiles.spec;

/** The profile attributes of {@code notifications}. */
public interface NotificationCmp {
    String getUri();

    void setUri(String uri);

    String[] getEvents();

    void setEvents(String[] events);

    String getRoutes();

    void setRoutes(String routes);

    String getSecret();

    void setSecret(String secret);
}
