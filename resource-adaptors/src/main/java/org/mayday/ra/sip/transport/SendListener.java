package org.mayday.ra.sip.transport;

/** Tells the sender of a message if its flow fails. */
public interface SendListener {
    SendListener UNWATCHED = new SendListener() {
        @Override
        public boolean isTentative() {
            return false;
        }

        @Override
        public boolean awaitsAnswer() {
            return false;
        }

        @Override
        public void failed(String cause) {}
    };

    /** Whether the sender has another flow to try, and would rather hear of a failure soon. */
    boolean isTentative();

    boolean awaitsAnswer();

    void failed(String cause);
}
