package org.mayday.ra.notify;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.rows.Notification;
import org.mayday.ra.common.Hmac;
import org.mayday.ra.notify.sip.TextMessages;
import org.mayday.settings.MailSettings;
import org.mayday.settings.NodeSettings;

/** Sends one notice to a webhook, a mailbox or a phone. Each future fails with the cause unless the receiver took it. */
final class Senders {
    private static final int CONNECTIONS = 10;
    private static final long MAIL_MILLIS = 30_000;

    private final HttpClient http;
    private final Optional<MailClient> mail;
    private final String mailFrom;
    private final TextMessages phones;

    Senders(Vertx vertx, NodeSettings settings, TextMessages phones) {
        this.phones = phones;
        Optional<PemTrustOptions> trust =
                settings.tlsTrust().map(file -> new PemTrustOptions().addCertPath(file.toString()));
        HttpClientOptions options = new HttpClientOptions()
                .setMaxPoolSize(CONNECTIONS)
                .setIdleTimeout(30)
                .setKeepAliveTimeout(4);
        trust.ifPresent(options::setTrustOptions);
        http = vertx.createHttpClient(options);
        MailSettings smtp = settings.operations().mail();
        mailFrom = smtp.from;
        mail = smtp.server.map(server -> MailClient.create(vertx, mailConfig(smtp, server, trust)));
    }

    private static MailConfig mailConfig(MailSettings smtp, InetSocketAddress server, Optional<PemTrustOptions> trust) {
        MailConfig config = new MailConfig(server.getHostString(), server.getPort())
                .setSsl(smtp.security == MailSettings.Security.TLS)
                .setStarttls(
                        smtp.security == MailSettings.Security.STARTTLS
                                ? StartTLSOptions.REQUIRED
                                : StartTLSOptions.DISABLED)
                .setLogin(smtp.username.isPresent() ? LoginOption.REQUIRED : LoginOption.DISABLED)
                .setUsername(smtp.username.orElse(null))
                .setPassword(smtp.password.orElse(null))
                .setOwnHostname(smtp.from.substring(smtp.from.indexOf('@') + 1))
                .setKeepAlive(false);
        // The client checks the server's name only while no algorithm for that is set.
        config.setIdleTimeout((int) TimeUnit.MILLISECONDS.toSeconds(MAIL_MILLIS));
        trust.ifPresent(config::setTrustOptions);
        return config;
    }

    Future<?> send(Notification receiver, EventNotice notice, long patienceMillis) {
        if (receiver.uri().startsWith("http")) {
            return post(receiver, notice, patienceMillis);
        }
        NoticeText text = new NoticeText(notice);
        if (receiver.uri().startsWith("sip:")) {
            return phones.send(
                    receiver.uri(), (text.title() + "\n" + text.body()).replace("\n", "\r\n"), patienceMillis);
        }
        if (!mail.isPresent()) {
            return Future.failedFuture("the setting mail.server is missing");
        }
        MailMessage message =
                new MailMessage(mailFrom, receiver.uri().substring("mailto:".length()), text.title(), text.body());
        return mail.get()
                .sendMail(message.addHeader("Auto-Submitted", "auto-generated"))
                .timeout(MAIL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private Future<?> post(Notification receiver, EventNotice notice, long patienceMillis) {
        byte[] body = notice.json.getBytes(StandardCharsets.UTF_8);
        RequestOptions options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(receiver.uri())
                .setConnectTimeout(patienceMillis)
                .putHeader("Content-Type", "application/json");
        receiver.secret()
                .ifPresent(secret -> options.putHeader(
                        "X-Mayday-Signature",
                        "sha256=" + Octets.hex(Hmac.of(secret.getBytes(StandardCharsets.UTF_8), body))));
        // The causes are our own, as Vert.x would quote the URL, which may hold a key.
        return http.request(options)
                .compose(request -> request.send(Buffer.buffer(body))
                        .compose(response -> response.end().map(response.statusCode()))
                        .timeout(patienceMillis, TimeUnit.MILLISECONDS)
                        .onFailure(failure -> request.reset())
                        .transform(outcome -> outcome.succeeded() && outcome.result() / 100 == 2
                                ? Future.succeededFuture()
                                : Future.failedFuture(
                                        outcome.succeeded()
                                                ? "it answered " + outcome.result()
                                                : "it gave no answer")));
    }
}
