package org.mayday.ra.sip.type;

import java.util.Optional;
import org.mayday.ims.sip.Flow;

/**
 * What a JAIN SIP message of this adaptor carries.
 *
 * @param <M> a request or a response
 */
public interface StackMessage<M> {
    M message();

    Flow flow();

    /** Why a request could not be sent, if so. */
    default Optional<String> flowFailure() {
        return Optional.empty();
    }
}
