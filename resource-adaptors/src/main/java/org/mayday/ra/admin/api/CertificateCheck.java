package org.mayday.ra.admin.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.mayday.ra.common.Finding;

/** Whether the certificates of a PEM file are near their end. */
final class CertificateCheck {
    private static final Duration NOTICE = Duration.ofDays(30);

    private CertificateCheck() {}

    /** Judges the one that ends first. */
    static Finding of(String setting, Path file, Instant now) {
        try (InputStream pem = Files.newInputStream(file)) {
            X509Certificate first = CertificateFactory.getInstance("X.509").generateCertificates(pem).stream()
                    .map(X509Certificate.class::cast)
                    .min(Comparator.comparing(X509Certificate::getNotAfter))
                    .orElseThrow(() -> new CertificateException("it is empty"));
            Instant end = first.getNotAfter().toInstant();
            String name = "the certificate " + first.getSubjectX500Principal();
            String action = "put a new one into " + file + ", and start the node again";
            if (end.isBefore(now)) {
                return Finding.problem(setting, name + " ended at " + end, action);
            }
            return end.isBefore(now.plus(NOTICE))
                    ? Finding.warning(setting, name + " ends at " + end, action)
                    : Finding.ok(setting, name + " holds until " + end);
        } catch (IOException | CertificateException unreadable) {
            return Finding.problem(
                    setting, file + " cannot be read as certificates", "mend it before the node is next started");
        }
    }
}
