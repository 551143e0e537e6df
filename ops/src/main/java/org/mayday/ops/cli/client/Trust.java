package org.mayday.ops.cli.client;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** Whom a command takes for the node, over HTTPS. */
final class Trust {
    private Trust() {}

    /** The JVM's authorities. They are loaded only if they are needed. */
    static Supplier<SSLContext> usual() {
        return () -> context(null);
    }

    static Supplier<SSLContext> authorities(Path pem) {
        return () -> {
            try {
                KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
                store.load(null, null);
                for (Certificate certificate : read(pem)) {
                    store.setCertificateEntry("authority-" + store.size(), certificate);
                }
                TrustManagerFactory factory =
                        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
                factory.init(store);
                return context(factory.getTrustManagers());
            } catch (GeneralSecurityException | IOException unusable) {
                throw new CommandException(CommandException.NO_NODE, "cannot use the certificates in " + pem);
            }
        };
    }

    /** The node's own certificate and no other. It need not name the address by which its own machine reaches it. */
    static Supplier<SSLContext> exactly(Path pem) {
        return () -> context(new TrustManager[] {new Pinned(read(pem).get(0))});
    }

    private static List<Certificate> read(Path pem) {
        try (InputStream in = Files.newInputStream(pem)) {
            List<Certificate> found =
                    List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(in));
            if (found.isEmpty()) {
                throw new CertificateException("none");
            }
            return found;
        } catch (CertificateException | IOException unreadable) {
            throw new CommandException(CommandException.NO_NODE, "cannot read a certificate in " + pem);
        }
    }

    private static SSLContext context(TrustManager @Nullable [] managers) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers, null);
            return context;
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("this JVM has no TLS", missing);
        }
    }

    private static final class Pinned extends X509ExtendedTrustManager {
        private final Certificate own;

        Pinned(Certificate own) {
            this.own = own;
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
            if (!own.equals(chain[0])) {
                throw new CertificateException("the server's certificate is not the one in admin.certificate");
            }
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            checkServerTrusted(chain, type);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            checkServerTrusted(chain, type);
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
            throw new CertificateException("this is a client");
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            checkClientTrusted(chain, type);
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            checkClientTrusted(chain, type);
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
