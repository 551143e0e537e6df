package org.mayday.ra.admin.auth;

import java.util.Optional;
import org.mayday.profiles.rows.UserRole;

/** Who has sent a request. */
public final class Client {
    static final Client ADMIN_TOKEN = new Client(Optional.empty(), UserRole.ADMIN);

    /** Empty for the admin token. */
    public final Optional<String> user;

    public final UserRole role;

    Client(Optional<String> user, UserRole role) {
        this.user = user;
        this.role = role;
    }
}
