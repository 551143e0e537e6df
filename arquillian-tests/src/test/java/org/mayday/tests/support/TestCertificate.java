package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.mayday.ops.lab.TlsContexts;

/** A self-signed certificate that the JDK's keytool makes for this run. */
public final class TestCertificate {
    private static final char[] PASSWORD = "for-tests".toCharArray();

    /** For 127.0.0.1. The node under test trusts it. */
    public static final TestCertificate TRUSTED = new TestCertificate("ip:127.0.0.1");
    /** Trusted too, but for another host. */
    public static final TestCertificate MISNAMED = new TestCertificate("dns:other.example");

    /** Names its server only as RFC 5922 does. */
    public static final TestCertificate SIP_DOMAIN = new TestCertificate("uri:sip:localhost");

    private final KeyStore store;

    private TestCertificate(String subject) {
        try {
            Path file = Files.createTempDirectory(Path.of("target"), "keys-").resolve("keys.p12");
            String keytool =
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
            String arguments = "-genkeypair -keyalg EC -alias key -storepass for-tests -dname CN="
                    + subject.replace(':', '-') + " -ext san=" + subject;
            List<String> command = new ArrayList<>(List.of(keytool, "-keystore", file.toString()));
            command.addAll(List.of(arguments.split(" ")));
            assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
            store = KeyStore.getInstance(file.toFile(), PASSWORD);
        } catch (IOException | GeneralSecurityException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public String certificatePem() throws GeneralSecurityException {
        return pem("CERTIFICATE", store.getCertificate("key").getEncoded());
    }

    public String keyPem() throws GeneralSecurityException {
        return pem("PRIVATE KEY", store.getKey("key", PASSWORD).getEncoded());
    }

    private static String pem(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind
                + "-----\n";
    }

    public SSLContext forClient() throws GeneralSecurityException, IOException {
        return TlsContexts.trusting(certificatePem().getBytes(UTF_8));
    }

    public SSLContext forServer() throws GeneralSecurityException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
