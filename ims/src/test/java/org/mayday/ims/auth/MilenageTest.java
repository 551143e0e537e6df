package org.mayday.ims.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MilenageTest {
    private static final Milenage SET_1 =
            Milenage.ofHex("465b5ce8b199b49faa5f0a2ee238a6bc", "cd63cb71954a9f4e48a5994e37a02baf");
    private static final byte[] RAND = Octets.fromHex("23553cbe9637a89d218ae64dae47bf35");
    private static final long SQN = 0xff9bb4d0b607L;
    private static final AkaVector VECTOR = AkaVector.of(SET_1, RAND, SQN, Octets.fromHex("b9b9"));

    /** The first three test sets of TS 35.207. */
    @ParameterizedTest
    @CsvSource({
        "465b5ce8b199b49faa5f0a2ee238a6bc, cdc202d5123e20f62b6d676ac72cb318, 23553cbe9637a89d218ae64dae47bf35,"
                + "ff9bb4d0b607, b9b9, 4a9ffac354dfafb3 01cfaf9ec4e871e9 a54211d5e3ba50bf"
                + " b40ba9a3c58b2a05bbf0d987b21bf8cb f769bcd751044604127672711c6d3441 aa689c648370 451e8beca43b",
        "0396eb317b6d1c36f19c1c84cd6ffd16, ff53bade17df5d4e793073ce9d7579fa, c00d603103dcee52c4478119494202e8,"
                + "fd8eef40df7d, af17, 5df5b31807e258b0 a8c016e51ef4a343 d3a628ed988620f0"
                + " 58c433ff7a7082acd424220f2b67c556 21a8c1f929702adb3e738488b9f5c5da c47783995f72 30f1197061c1",
        "fec86ba6eb707ed08905757b1bb44b8f, dbc59adcb6f9a0ef735477b7fadf8374, 9f7c8d021accf4db213ccff0c7f71a6a,"
                + "9d0277595ffc, 725c, 9cabc3e99baf7281 95814ba2b3044324 8011c48c0c214ed2"
                + " 5dbdbb2954e8f3cde665b046179a5098 59a92d3b476a0443487055cf88b2307b 33484dc2136b deacdd848cc6"
    })
    void givesThePublishedValues(String k, String op, String randHex, String sqnHex, String amfHex, String expected) {
        Milenage milenage = new Milenage(Octets.fromHex(k), Milenage.opc(Octets.fromHex(k), Octets.fromHex(op)));
        byte[] rand = Octets.fromHex(randHex);
        byte[] amf = Octets.fromHex(amfHex);
        long sqn = Long.parseLong(sqnHex, 16);

        Stream<byte[]> outputs = Stream.of(
                milenage.f1(rand, sqn, amf),
                milenage.f1Star(rand, sqn, amf),
                milenage.f2(rand),
                milenage.f3(rand),
                milenage.f4(rand),
                milenage.f5(rand),
                milenage.f5Star(rand));

        assertThat(outputs.map(Octets::hex)).containsExactly(expected.split(" "));
    }

    @Test
    void theNonceIsRandThenAutn() {
        assertThat(VECTOR.nonce()).hasToString("I1U8vpY3qJ0hiuZNrke/NVXzKLQ1d7m5Sp/6w1Tfr7M=");
    }

    @Test
    void aUsimAcceptsAChallengeOnceAndThenAsksToResynchronise() {
        Usim usim = new Usim(SET_1, 0);

        assertThat(usim.authenticate(VECTOR.nonce()).keys().orElseThrow().res())
                .asHexString()
                .isEqualTo("A54211D5E3BA50BF");
        Auts auts = usim.authenticate(VECTOR.nonce()).auts().orElseThrow();

        assertThat(Auts.parse(auts.toString()).orElseThrow().sqn(SET_1, RAND)).hasValue(SQN);
        assertThat(auts.sqn(SET_1, new byte[16])).isEmpty();
    }

    @Test
    void aUsimWithOtherKeysReportsAMacFailure() {
        Usim stranger = new Usim(new Milenage(new byte[16], new byte[16]), 0);

        assertThat(stranger.authenticate(VECTOR.nonce()).isMacFailure()).isTrue();
    }

    @Property(seed = "35206", tries = 200)
    void anyTextIsANonceOrNot(@ForAll String text) {
        assertThat(AkaNonce.parse(text).map(nonce -> nonce.octets().length).orElse(32))
                .isEqualTo(32);
        assertThat(Auts.parse(text).map(auts -> auts.octets().length).orElse(14))
                .isEqualTo(14);
    }
}
