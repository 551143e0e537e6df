package org.mayday.ops.lab.handset;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.secagree.SecurityList;

/** One registration's security agreement, from the handset's side (RFC 3329, TS 24.229 5.1.1.2.2, 5.1.1.2.4). */
interface Access extends Closeable {
    Access PLAIN = new Access() {
        @Override
        public List<String> offers() {
            return List.of();
        }

        @Override
        public Optional<UserAgent.Way> agree(SecurityList server, Optional<AkaKeys> keys) {
            return Optional.empty();
        }

        @Override
        public void close() {}
    };

    /** The values of Security-Client. */
    List<String> offers();

    /** Sets up what the P-CSCF has listed; empty if that is nothing that the handset offered. */
    Optional<UserAgent.Way> agree(SecurityList server, Optional<AkaKeys> keys) throws IOException;
}
