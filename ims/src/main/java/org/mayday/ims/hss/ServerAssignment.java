package org.mayday.ims.hss;

import java.util.Arrays;
import java.util.Optional;

/** TS 29.228 6.1.2: tells the HSS of a user's registration state, and fetches the user's profile. */
public final class ServerAssignment extends HssRequest {
    /** The values of Server-Assignment-Type that Mayday sends (TS 29.229 6.3.15). */
    public enum Type {
        NO_ASSIGNMENT(0),
        REGISTRATION(1),
        RE_REGISTRATION(2),
        UNREGISTERED_USER(3),
        TIMEOUT_DEREGISTRATION(4),
        USER_DEREGISTRATION(5),
        TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME(6),
        USER_DEREGISTRATION_STORE_SERVER_NAME(7),
        ADMINISTRATIVE_DEREGISTRATION(8),
        AUTHENTICATION_FAILURE(9);

        private final int code;

        Type(int code) {
            this.code = code;
        }

        public static Optional<Type> of(long code) {
            return Arrays.stream(values()).filter(each -> each.code == code).findFirst();
        }

        public int code() {
            return code;
        }

        public boolean fetchesProfile() {
            return code <= UNREGISTERED_USER.code;
        }
    }

    private final Type type;

    public ServerAssignment(String privateIdentity, String publicIdentity, boolean urgent, Type type) {
        super(privateIdentity, publicIdentity, urgent);
        this.type = type;
    }

    public Type type() {
        return type;
    }
}
