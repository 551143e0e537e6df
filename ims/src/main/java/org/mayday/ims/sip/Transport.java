package org.mayday.ims.sip;

import java.util.Optional;

/** What carries SIP. */
public enum Transport {
    UDP(0, 5060),
    TCP(1, 5060),
    TLS(2, 5061);

    private final int code;
    private final int defaultPort;

    Transport(int code, int defaultPort) {
        this.code = code;
        this.defaultPort = defaultPort;
    }

    public static Optional<Transport> parse(String name) {
        for (Transport transport : values()) {
            if (transport.name().equalsIgnoreCase(name)) {
                return Optional.of(transport);
            }
        }
        return Optional.empty();
    }

    static Optional<Transport> withCode(int code) {
        for (Transport transport : values()) {
            if (transport.code == code) {
                return Optional.of(transport);
            }
        }
        return Optional.empty();
    }

    /** The number that stands for it in tokens and in the store. */
    int code() {
        return code;
    }

    public int defaultPort() {
        return defaultPort;
    }

    public boolean isReliable() {
        return this != UDP;
    }
}
