package org.mayday.sbb.scscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;

import java.util.Base64;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.sip.SipRequest;
import org.mayday.tests.fuzz.Codecs;
import org.mayday.tests.fuzz.Mutator;

class WebTokenFuzzTest {
    private static final SipRequest REQUEST = Codecs.register().message();

    @Provide
    Arbitrary<String> claims() {
        return Mutator.of("{\"3gpp-waf\":\"waf.example\",\"aud\":[\"a\",{\"3gpp-wwsf\":1.5}]}");
    }

    @Property(seed = "24")
    void webTokens(@ForAll("claims") String claims) {
        String token = "e30." + Base64.getUrlEncoder().encodeToString(Mutator.octets(claims)) + ".x";

        WebToken.bar(REQUEST.with(AUTHORIZATION, "Bearer " + token), List.of("waf.example"))
                .ifPresent(cause -> assertThat(cause).containsAnyOf("is barred", "cannot be read"));
    }
}
