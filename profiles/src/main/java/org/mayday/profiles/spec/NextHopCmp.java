package org.mayday.profiles.spec;

/** The profile attributes of {@code next-hops}. */
public interface NextHopCmp {
    String getRole();

    void setRole(String role);

    String getUri();

    void setUri(String uri);

    Integer getPriority();

    void setPriority(Integer priority);

    Integer getWeight();

    void setWeight(Integer weight);
}
