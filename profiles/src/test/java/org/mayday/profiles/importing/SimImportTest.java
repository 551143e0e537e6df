package org.mayday.profiles.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mayday.profiles.importing.Samples.NETWORK;
import static org.mayday.profiles.importing.Samples.file;
import static org.mayday.profiles.importing.Samples.imported;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.table.InvalidTableException;

/** SIM keys become subscribers. The keys are those of test set 1 of TS 35.207. */
class SimImportTest {
    private static final String K = "465b5ce8b199b49faa5f0a2ee238a6bc";
    private static final String OP = "cdc202d5123e20f62b6d676ac72cb318";
    private static final String OPC = "cd63cb71954a9f4e48a5994e37a02baf";
    private static final String DOMAIN = "ims.mnc001.mcc001.3gppnetwork.org";

    private static List<String> files() {
        return List.of(
                "IMSI,ICCID,ACC,PIN1,Ki,OPC\n001010000000001,8988211000000000011,0002,4711," + K + "," + OPC + "\n",
                "Batch 7\nimsi;KI;op\n'001010000000001;465B5CE8 B199B49F AA5F0A2E E238A6BC;" + OP + "\n",
                "* HEADER\nTransport_key: 000\nvar_out: ICCID/IMSI/PIN1/KI/OPC\n898821 001010000000001  4711 " + K + " "
                        + OPC + "\n",
                """
                {"_id":{"$oid":"1"},"imsi":"001010000000001","msisdn":[],"security":{"k":"%s","op":null,"opc":"%s","amf":"8000"}}
                """.formatted(K, OPC));
    }

    private static Subscriber only(Draft draft) {
        assertThat(draft.snapshot().rows(Subscriber.TABLE).all()).hasSize(1);
        return draft.snapshot().rows(Subscriber.TABLE).all().get(0);
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormGivesTheSameSubscriber(String content) {
        Subscriber sim = only(imported(NETWORK, file("subscribers.txt", content)));
        assertThat(sim.name()).isEqualTo("001010000000001@" + DOMAIN);
        assertThat(sim.identities()).containsExactly("sip:001010000000001@" + DOMAIN);
        assertThat(sim.texts()).contains("aka", K, OPC).doesNotContain("4711");
    }

    @Test
    void anMsisdnIsTheIdentityAndAStoredRowKeepsItsOtherColumns() {
        Draft first = imported(NETWORK, file("keys.csv", files().get(0)));
        first.set(Subscriber.TABLE, only(first).name(), Map.of("displayName", "Gate"));
        Subscriber sim = only(imported(first.snapshot(), file("export.json", """
                [{"imsi":"001010000000001","msisdn":["15550100001"],
                "security":{"k":"%s","op":"%s","sqn":{"$numberLong":"97"}}}]""".formatted(K, OP))));
        assertThat(sim.identities()).startsWith("sip:+15550100001@" + DOMAIN, "tel:+15550100001");
        assertThat(sim.bars("sip:001010000000001@" + DOMAIN)).isTrue();
        assertThat(sim.usedSqn()).isEqualTo(97);
        assertThat(sim.displayName()).contains("Gate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IMSI,Ki,OPC|1010000000001,$K,$K|leading zeros",
                "IMSI,Ki,OPC|$K,001010000000001,$K|IMSI is not",
                "IMSI,Ki,OPC|001010000000001,$K0,$K|k is not 32",
                "IMSI,Ki|001010000000001,$K|neither OPC nor OP",
                "IMSI,Ki,OP,OPC|001010000000001,$K,$K,$K|do not give its OPC",
                "IMSI,eKi,OPC|001010000000001,$K,$K|transport key",
                "IMSI,Ki,OPC,AMF|001010000000001,$K,$K,$K|amf: expected"
            })
    void whatCannotBeRightIsNamedWithoutItsKeys(String header, String row, String cause) {
        assertThatThrownBy(() -> imported(NETWORK, file("keys.csv", header + "\n" + row.replace("$K", K))))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining(K.substring(0, 8));
    }

    @Property(seed = "7", tries = 600)
    void aDamagedFileIsReadOrRefusedWithoutItsKeys(
            @ForAll int which, @ForAll int place, @ForAll @CharRange(to = '~') char other) {
        StringBuilder content = new StringBuilder(files().get(Math.floorMod(which, files().size())));
        content.setCharAt(Math.floorMod(place, content.length()), other);
        Throwable thrown = catchThrowable(() -> imported(NETWORK, file("sims.txt", content.toString())));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(InvalidTableException.class).hasMessageNotContaining(K.substring(0, 8));
        }
    }
}
