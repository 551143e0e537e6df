package org.mayday.profiles.spec;

/** The profile attributes of {@code users}. */
public interface AdminUserCmp {
    String getRole();

    void setRole(String role);

    String getPassword();

    void setPassword(String password);
}
