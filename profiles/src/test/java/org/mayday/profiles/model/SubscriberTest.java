package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.auth.Auts;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.Resynchronisation;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.table.InvalidTableException;

class SubscriberTest {
    private static final String KEY = "465b5ce8b199b49faa5f0a2ee238a6bc";
    private static final String HEADER = "name,publicIds,auth,password,k,opc,sqn,address\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "digest,,,,,|password",
                "aka,," + KEY + ",,,|opc",
                "aka,,0123,0123,,|32 hexadecimal digits",
                "giba,,,,,|address",
                "giba,,,,,somewhere|IP address",
                "nass,,,,,|line",
                "unknown,,,,,|one of aka",
                "digest,x,,,281474976710656,|48-bit"
            })
    void aRowThatCannotAuthenticateIsRefused(String cells, String cause) {
        assertThatThrownBy(() -> Snapshot.EMPTY.withCsv("subscribers", HEADER + "ada,sip:ada@lab.example," + cells))
                .isInstanceOf(InvalidTableException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("0123");
    }

    @Test
    void aRowImportedWithoutItsSecretKeepsIt() {
        Snapshot before = Snapshot.EMPTY.withCsv("subscribers", HEADER + "ada,sip:ada@lab.example,digest,secret,,,,");

        Snapshot after = before.withCsv("subscribers", "name,publicIds,auth\nada,tel:+15550100,digest");

        assertThat(after.rows(Subscriber.TABLE).all().get(0).ha1("r"))
                .isEqualTo(before.rows(Subscriber.TABLE).all().get(0).ha1("r"));
        assertThat(after.hasSubscriber("tel:+1-555-0100")).isTrue();
        assertThat(after.hasSubscriber("sip:ada@lab.example")).isFalse();
    }

    @Test
    void theSequenceNumberRisesEvenWhenTheTableOrTheUsimSaysLess() {
        AtomicLong last = new AtomicLong();
        List<Long> used = new ArrayList<>();
        byte[] rand = new byte[16];
        Resynchronisation behind = new Resynchronisation(rand, Auts.of(Milenage.ofHex(KEY, KEY), rand, 64));
        for (String sqn : List.of("0x100", "0", "1000")) {
            Snapshot tables = Snapshot.EMPTY.withCsv(
                    "subscribers", HEADER + "ada,sip:ada@lab.example,aka,," + KEY + "," + KEY + "," + sqn + ",");
            new TableHss(tables, (usim, change) -> last.updateAndGet(change))
                    .answer(new MultimediaAuth("ada", "sip:ada@lab.example", false, AuthScheme.AKA, behind));
            used.add(last.get());
        }
        assertThat(used).containsExactly(288L, 320L, 1024L);
    }
}
