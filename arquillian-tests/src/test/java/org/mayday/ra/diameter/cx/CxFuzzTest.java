package org.mayday.ra.diameter.cx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.type.RegistrationTermination;
import org.mayday.tests.fuzz.AvpMutator;
import org.mayday.tests.fuzz.Corpus;
import org.mayday.tests.fuzz.Mutator;

class CxFuzzTest {
    private static final Origin ORIGIN = new Origin("hss.lab.example", "lab.example");

    private static DiameterMessage sample(int command) {
        return DiameterMessage.sessionRequest(command, Cx.APPLICATION, "session", ORIGIN)
                .answer(ORIGIN, BaseProtocol.SUCCESS);
    }

    private static DiameterMessage mutant(DiameterMessage sample, Random random) throws IOException {
        return DiameterMessage.decode(AvpMutator.mutate(sample.encode(), random));
    }

    @Property(seed = "14")
    void authenticationData(@ForAll Random random) throws IOException {
        DiameterMessage sample = sample(Cx.MULTIMEDIA_AUTH);
        String scheme =
                Mutator.oneOf(List.of("Digest-AKAv1-MD5", "SIP Digest", "Early-IMS-Security", "NASS-Bundled"), random);
        sample.avps()
                .addGroup(Cx.SIP_AUTH_DATA_ITEM)
                .add(Cx.SIP_AUTHENTICATION_SCHEME, scheme)
                .add(Cx.SIP_AUTHENTICATE, new byte[32])
                .add(Cx.SIP_AUTHORIZATION, new byte[8])
                .add(Cx.CONFIDENTIALITY_KEY, new byte[16])
                .add(Cx.INTEGRITY_KEY, new byte[16])
                .add(Cx.FRAMED_IP_ADDRESS, new byte[] {127, 0, 0, 1})
                .add(Cx.FRAMED_IPV6_PREFIX, new byte[] {0, 16, 0x20, 0x01})
                .add(Cx.LINE_IDENTIFIER, "port-3")
                .addGroup(Cx.SIP_DIGEST_AUTHENTICATE)
                .add(Cx.DIGEST_REALM, "lab.example")
                .add(Cx.DIGEST_HA1, "0".repeat(32));
        assertThat(CxAnswers.read(sample).result()).isEqualTo(HssAnswer.Result.SUCCESS);

        assertThat(CxAnswers.read(mutant(sample, random)).result()).isNotEqualTo(HssAnswer.Result.AWAY);
    }

    @Property(seed = "15")
    void profilesAndCommands(@ForAll Random random) throws IOException {
        DiameterMessage sample = sample(Cx.SERVER_ASSIGNMENT);
        Avps avps = sample.avps()
                .add(Cx.USER_NAME, "ada")
                .add(Cx.PUBLIC_IDENTITY, "sip:ada@lab.example")
                .add(Cx.USER_DATA, Corpus.PROFILE);
        avps.addGroup(Cx.CHARGING_INFORMATION).add(Cx.PRIMARY_CCF, "aaa://ccf.lab.example");
        avps.addGroup(Cx.DEREGISTRATION_REASON).add(Cx.REASON_CODE, Cx.REMOVE_SCSCF);
        DiameterMessage message = mutant(sample, random);

        CxAnswers.read(message)
                .profile()
                .ifPresent(profile -> assertThat(profile.identities()).isNotEmpty());
        List<DiameterMessage> answers = new ArrayList<>();
        RegistrationTermination termination = new RegistrationTerminationRequest(message, ORIGIN, answers::add);
        termination.answer(termination.publicIdentities(), true);
        assertThat(DiameterMessage.decode(answers.get(0).encode()).isMalformed())
                .isFalse();
    }
}
