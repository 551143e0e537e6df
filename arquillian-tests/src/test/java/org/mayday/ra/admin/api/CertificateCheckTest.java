package org.mayday.ra.admin.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ra.common.Finding;
import org.mayday.tests.support.TestCertificate;

class CertificateCheckTest {
    /** The JDK's keytool makes a certificate for 90 days. */
    @ParameterizedTest
    @CsvSource({"59, OK", "61, WARNING", "91, PROBLEM"})
    void theLastThirtyDaysAreWarnedOf(int daysFromNow, Finding.Level level, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("node.pem"), TestCertificate.TRUSTED.certificatePem());
        assertThat(CertificateCheck.of("tls.certificate", file, Instant.now().plus(Duration.ofDays(daysFromNow))).level)
                .isEqualTo(level);
    }

    @Test
    void aFileWithoutOneIsAProblem(@TempDir Path folder) throws IOException {
        assertThat(CertificateCheck.of("tls.trust", Files.writeString(folder.resolve("x.pem"), "x"), Instant.now())
                        .text)
                .endsWith("cannot be read as certificates");
    }
}
