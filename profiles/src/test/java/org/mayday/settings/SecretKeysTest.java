package org.mayday.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.table.ColumnSyntax;

/** Secrets under the keys of a file. */
class SecretKeysTest {
    private static final String FIRST = "00".repeat(32);
    private static final String SECOND =
            Base64.getEncoder().encodeToString("k".repeat(32).getBytes(StandardCharsets.US_ASCII));

    private static SecretKeys keys(String... lines) throws IOException {
        Path file = Files.writeString(Files.createTempFile("keys", null), String.join("\r\n", lines));
        try {
            return SecretKeys.read(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Test case 14 of the GCM specification: a key, nonce and block of zeros. */
    @Test
    void itIsAes256Gcm() throws IOException {
        byte[] sealed = Octets.fromHex("ff4d5301" + "66687aad" + "00".repeat(12) + "cea7403d4d606b6e074ec5d3baf39d18"
                + "d0d1c8a799996bf0265b98b5d48ab919");
        assertThat(keys(FIRST).open(sealed)).isEqualTo(new byte[16]);
        sealed[25] ^= 1;
        assertThatThrownBy(() -> keys(FIRST).open(sealed)).hasMessageContaining("altered");
    }

    @Property(seed = "7", tries = 200)
    void whatFitsComesBackAndFitsAnAttribute(@ForAll @StringLength(min = 1, max = 160) String plain)
            throws IOException {
        SecretKeys keys = keys("# made today", SECOND);
        String sealed = keys.seal(plain);
        assertThat(sealed.length() <= ColumnSyntax.MAX_LENGTH)
                .isEqualTo(keys.obstacleTo(plain).isEmpty());
        assertThat(keys.isCurrent(sealed)).isTrue();
        assertThat(keys.open(sealed))
                .isEqualTo(new String(plain.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
    }

    @Test
    void anEarlierKeyStillOpensAndAMissingOneIsNamed() throws IOException {
        String sealed = keys(FIRST).seal("word");
        for (SecretKeys later : List.of(keys(SECOND, FIRST), keys("none", FIRST))) {
            assertThat(later.isCurrent(sealed)).isFalse();
            assertThat(later.open(sealed)).isEqualTo("word");
        }
        assertThat(keys("none", FIRST).seal("word")).isEqualTo("word");
        assertThatThrownBy(() -> keys(SECOND).open(sealed)).hasMessageContaining("a key that the file lacks");
        assertThatThrownBy(() -> SecretKeys.NONE.open(sealed)).hasMessageContaining("store.keyFile");
    }

    @Test
    void aBadKeyIsRefusedWithoutBeingShown() {
        assertThatThrownBy(() -> keys("hunter2"))
                .hasMessageContaining("32 bytes")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> keys("")).hasMessageContaining("holds no key");
    }
}
