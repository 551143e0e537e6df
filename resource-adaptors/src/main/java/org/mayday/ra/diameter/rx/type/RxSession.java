package org.mayday.ra.diameter.rx.type;

/** A session about one handset: the activity on which {@link AaAnswer}, {@link ReAuthRequest} and {@link AbortSessionRequest} fire. */
public interface RxSession {
    /** Who answers. */
    enum Source {
        PCRF("the PCRF"),
        PCF("the PCF"),

        /** It gives no bearer, and counts only where the others are silent. */
        INFO_API("Open5GS's info API");

        private final String text;

        Source(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    Source source();

    /** Says whether any source gave the identities that this one accepted a request for. */
    void noteIdentities(boolean known);

    /** No other session of the node has it. On Rx it is its first Session-Id. */
    String id();

    /** Sends an AAR, without blocking. Exactly one {@link AaAnswer} follows, unless the session is terminated first. */
    void authorize(AaRequest request);

    /** Sends an STR if the PCRF may hold the session, and ends the activity. It never blocks, and may be repeated. */
    void terminate();

    /** Ends the activity and tells no server. {@link RxProvider#endSession} can still end the session. */
    void abandon();
}
