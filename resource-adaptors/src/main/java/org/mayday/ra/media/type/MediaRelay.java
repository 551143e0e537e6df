package org.mayday.ra.media.type;

/** What SBBs get from the {@code media} resource adaptor. No method blocks. */
public interface MediaRelay {
    /** Whether {@code media.relays} names any. Without one, no other method may be called. */
    boolean isConfigured();

    /** The longest time until an exchange fires its {@link RelayedSdp}, which it always does. */
    int waitMillis();

    /** A session that has no relay yet gets the first that takes the offer. */
    RelayExchange offer(MediaSession session, MediaParty from, String sdp);

    RelayExchange answer(MediaSession session, MediaParty from, String sdp);

    /** The session at a relay that seems well, for a call whose offer is yet to come. Nothing is sent. */
    MediaSession place(MediaSession session);

    /**
     * Follows an answered call until its session is deleted, for the record's {@code media} and the alarm
     * {@code media.one-way}. It may be repeated.
     *
     * @param dialog the name of the call's record
     */
    void watch(MediaSession session, String callId, String dialog);

    /** Any node may call it, for a session in any state, and more than once. */
    void delete(MediaSession session);
}
