package org.mayday.ra.sip.transport;

import io.netty.channel.Channel;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.Flow;
import org.mayday.settings.NodeSettings;

/** TLS 1.2 and 1.3 with the operator's PEM files. As a client the node verifies the server's certificate and name. */
public final class Tls {
    private static final long HANDSHAKE_SECONDS = 10;

    private final @Nullable SslContext server;
    private final NodeSettings settings;
    private @Nullable SslContext client;

    /** A file that the settings name is read at once, so that a faulty one stops the start. */
    public Tls(NodeSettings settings) {
        this.settings = settings;
        Optional<Path> certificate = settings.tlsCertificate();
        Optional<Path> key = settings.tlsKey();
        if (certificate.isPresent() || settings.tlsTrust().isPresent()) {
            client = newClient(settings);
        }
        try {
            server = certificate.isPresent() && key.isPresent()
                    ? SslContextBuilder.forServer(
                                    certificate.get().toFile(), key.get().toFile())
                            .build()
                    : null;
        } catch (IOException | IllegalArgumentException e) {
            throw faultyKey(e);
        }
    }

    private synchronized SslContext client() {
        if (client == null) {
            client = newClient(settings);
        }
        return client;
    }

    private static SslContext newClient(NodeSettings settings) {
        SslContextBuilder asClient = SslContextBuilder.forClient();
        try {
            asClient.trustManager(SipDomainTrust.of(settings.tlsTrust()));
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("setting tls.trust: "
                    + settings.tlsTrust().map(Path::toString).orElse("the JVM's trust store")
                    + " holds no certificate in PEM form");
        }
        Optional<Path> certificate = settings.tlsCertificate();
        Optional<Path> key = settings.tlsKey();
        try {
            if (certificate.isPresent() && key.isPresent()) {
                // For a next hop that asks who is calling.
                asClient.keyManager(certificate.get().toFile(), key.get().toFile());
            }
            return asClient.build();
        } catch (IOException | IllegalArgumentException e) {
            throw faultyKey(e);
        }
    }

    private static IllegalStateException faultyKey(Exception cause) {
        return new IllegalStateException("settings tls.certificate and tls.key: " + cause.getMessage()
                + " (the key must be unencrypted PKCS #8, as \"openssl pkey\" writes it)");
    }

    SslHandler accepting(Channel channel) {
        SslHandler handler = Objects.requireNonNull(server).newHandler(channel.alloc());
        handler.setHandshakeTimeout(HANDSHAKE_SECONDS, TimeUnit.SECONDS);
        return handler;
    }

    SslHandler connecting(Channel channel, Flow flow) {
        String name = flow.serverName().orElse(IpLiteral.format(flow.remote().getAddress()));
        return connecting(channel, name, flow.remote().getPort());
    }

    /** The server's certificate must have this name. */
    public SslHandler connecting(Channel channel, String name, int port) {
        SslHandler handler = client().newHandler(channel.alloc(), name, port);
        handler.setHandshakeTimeout(HANDSHAKE_SECONDS, TimeUnit.SECONDS);
        SSLParameters parameters = handler.engine().getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        handler.engine().setSSLParameters(parameters);
        return handler;
    }
}
