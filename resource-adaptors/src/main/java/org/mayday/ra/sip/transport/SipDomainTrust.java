package org.mayday.ra.sip.transport;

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
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/** RFC 5922 7.1: a server's certificate may name its SIP domain as a URI, which the rules of HTTPS would refuse. */
final class SipDomainTrust extends X509ExtendedTrustManager {
    private static final int URI_NAME = 6;

    private final X509ExtendedTrustManager authorities;

    SipDomainTrust(X509ExtendedTrustManager authorities) {
        this.authorities = authorities;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        if (names(chain[0], engine.getPeerHost())) {
            // Without the engine, the chain is checked and the name is not.
            authorities.checkServerTrusted(chain, authType);
        } else {
            authorities.checkServerTrusted(chain, authType, engine);
        }
    }

    /** A URI with a user part names no domain, and there are no wildcards. */
    private static boolean names(X509Certificate certificate, String domain) throws CertificateException {
        Collection<List<?>> names = certificate.getSubjectAlternativeNames();
        return names != null
                && names.stream()
                        .anyMatch(name -> name.get(0).equals(URI_NAME)
                                && ("sip:" + domain).equalsIgnoreCase(String.valueOf(name.get(1))));
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        authorities.checkServerTrusted(chain, authType, socket);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        authorities.checkServerTrusted(chain, authType);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        authorities.checkClientTrusted(chain, authType, engine);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        authorities.checkClientTrusted(chain, authType, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        authorities.checkClientTrusted(chain, authType);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return authorities.getAcceptedIssuers();
    }

    /** The authorities of a PEM file, or else those of the JVM. */
    static SipDomainTrust of(Optional<Path> file) throws GeneralSecurityException, IOException {
        KeyStore store = null;
        if (file.isPresent()) {
            store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            try (InputStream pem = Files.newInputStream(file.get())) {
                for (Certificate authority :
                        CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                    store.setCertificateEntry(Integer.toString(store.size()), authority);
                }
            }
            if (store.size() == 0) {
                throw new CertificateException("no certificate");
            }
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return new SipDomainTrust((X509ExtendedTrustManager) factory.getTrustManagers()[0]);
    }
}
