package org.mayday.profiles.rows;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;
import org.mayday.profiles.table.UriPassword;

/** A row of {@code notifications}: a webhook, mailbox or phone that is told of calls and alarms. */
public final class Notification extends Row {
    private static final Pattern MAILTO = Pattern.compile("(?i)mailto:[\\w.+'-]+@[A-Za-z0-9.-]+");

    private static final Column<String> URI = Column.required("uri", ColumnSyntax.<String>of(Notification::checkedUri));
    private static final Column<List<NotifiedEvent>> EVENTS =
            Column.optional("events", ColumnSyntax.choice(NotifiedEvent.class).list());
    private static final Column<List<String>> ROUTES = Column.optional("routes", ColumnSyntax.NAMES);
    private static final Column<String> SECRET =
            Column.optional("secret", ColumnSyntax.TEXT).secret();

    public static final Table<Notification> TABLE =
            Table.of("notifications", Notification::new, URI, EVENTS, ROUTES, SECRET);

    private final String uri;
    private final List<NotifiedEvent> events;
    private final List<String> routes;
    private final Optional<String> secret;

    private Notification(Cells cells) {
        super(cells);
        uri = cells.get(URI);
        events = cells.find(EVENTS).orElse(Arrays.asList(NotifiedEvent.values()));
        routes = cells.find(ROUTES).orElse(Collections.emptyList());
        secret = cells.find(SECRET);
    }

    private static String checkedUri(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.matches("https?://[^/]*@.*") || !UriPassword.removed(text).equals(text)) {
            throw new BadValueException("holds a login; a webhook is authenticated by the column secret");
        }
        if (lower.startsWith("http")) {
            return Syntaxes.HTTP_URL.read(text);
        }
        if (lower.startsWith("sip:") && !lower.matches(".*;transport=(?!udp).*")) {
            return Syntaxes.SIP_URI.read(text);
        }
        if (MAILTO.matcher(text).matches()) {
            return "mailto:" + text.substring("mailto:".length());
        }
        throw new BadValueException(
                "expected an http: or https: URL, mailto: with one address, or a sip: URI over UDP");
    }

    /** With its scheme in lower case. */
    public String uri() {
        return uri;
    }

    /** None stands for all. */
    public List<String> routes() {
        return routes;
    }

    public Optional<String> secret() {
        return secret;
    }

    /** An alarm has no route. Nor has a call that was refused or is still being located, and every receiver hears of it. */
    public boolean wants(NotifiedEvent event, Optional<String> route) {
        return events.contains(event)
                && (routes.isEmpty() || route.map(routes::contains).orElse(true));
    }
}
