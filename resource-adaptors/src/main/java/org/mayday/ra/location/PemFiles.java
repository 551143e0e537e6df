package org.mayday.ra.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Certificates and keys for Vert.x. Each failure names the setting, which is the prefix with a dot and the part's name. */
final class PemFiles {
    private PemFiles() {}

    static PemTrustOptions trust(String prefix, Path authorities) {
        return new PemTrustOptions().addCertValue(read(prefix + ".trust", authorities, "certificate"));
    }

    static PemKeyCertOptions identity(String prefix, Path certificate, Path key) {
        return new PemKeyCertOptions()
                .setCertValue(read(prefix + ".certificate", certificate, "certificate"))
                .setKeyValue(read(prefix + ".key", key, "private key"));
    }

    private static Buffer read(String setting, Path file, String content) {
        try {
            byte[] pem = Files.readAllBytes(file);
            if (!new String(pem, ISO_8859_1).contains(content.toUpperCase(Locale.ROOT) + "-----")) {
                throw new IllegalStateException(
                        "setting " + setting + ": " + file + " holds no " + content + " in PEM form");
            }
            return Buffer.buffer(pem);
        } catch (IOException e) {
            throw new IllegalStateException("setting " + setting + ": cannot read " + file);
        }
    }
}
