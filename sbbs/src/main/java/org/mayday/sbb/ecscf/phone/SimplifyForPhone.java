package org.mayday.sbb.ecscf.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * Takes out what makes an ordinary phone refuse a call: a multipart body, preconditions (RFC 3312 11), and the demand
 * for reliable provisional responses.
 *
 * @param <M> request or response
 */
public final class SimplifyForPhone<M extends SipMessage<M>> implements Step<M> {
    private static final Pattern PRECONDITION = Pattern.compile("^a=(?:curr|des|conf):.*\\R?", Pattern.MULTILINE);

    @Override
    public Outcome<M> apply(Call<M> call, Topology topology) {
        M message = call.message()
                .withoutValues(REQUIRE, "precondition"::equalsIgnoreCase)
                .withoutValues(SUPPORTED, "precondition"::equalsIgnoreCase);
        if (message instanceof SipRequest && message.lists(REQUIRE, "100rel")) {
            message = message.withoutValues(REQUIRE, "100rel"::equalsIgnoreCase);
            message = message.lists(SUPPORTED, "100rel") ? message : message.withLast(SUPPORTED, "100rel");
        }
        Optional<String> sdp = BodyPart.sdpOf(message);
        if (!sdp.isPresent() && !message.is("INVITE")) {
            return Outcome.goOn(call, message);
        }
        // These would point into the body that goes.
        M bare = message.withoutValues(GEOLOCATION, value -> value.regionMatches(true, 0, "<cid:", 0, 5))
                .withoutBody();
        return Outcome.goOn(
                call,
                sdp.map(text -> PRECONDITION.matcher(text).replaceAll("").replaceFirst("(?<!\\n)\\z", "\r\n"))
                        .map(text -> bare.withBody("application/sdp", text.getBytes(UTF_8)))
                        .orElse(bare));
    }
}
