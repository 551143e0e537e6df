package org.mayday.profiles.rows;

import java.net.URI;
import java.util.Optional;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Cells;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;
import org.mayday.profiles.table.UriPassword;

/** A row of {@code trunks}: an account at a carrier's SIP server. */
public final class Trunk extends Row {

    private static final ColumnSyntax<String> SERVER = ColumnSyntax.of(text -> {
        if (!UriPassword.removed(text).equals(text)) {
            throw new BadValueException("holds a password, which belongs in the column password");
        }
        return Syntaxes.SIP_URI.read(text);
    });
    private static final ColumnSyntax<String> NUMBER = ColumnSyntax.code(
            text -> ColumnSyntax.matching("\\+?\\d{2,20}").apply(text.replaceAll("^tel:|[ ()/-]", "")),
            "a telephone number, such as +15550100");

    private static final Column<String> URI = Column.required("uri", SERVER);
    private static final Column<String> DOMAIN = Column.optional("domain", Syntaxes.DOMAIN);
    private static final Column<String> USERNAME = Column.optional("username", Syntaxes.LABEL);
    private static final Column<String> PASSWORD =
            Column.optional("password", ColumnSyntax.TEXT).secret();
    private static final Column<Boolean> REGISTER = Column.withDefault("register", ColumnSyntax.FLAG, false);
    private static final Column<String> CALLER_ID = Column.optional("callerId", NUMBER);

    public static final Table<Trunk> TABLE =
            Table.of("trunks", Trunk::new, URI, DOMAIN, USERNAME, PASSWORD, REGISTER, CALLER_ID);

    private final SipUri server;
    private final String domain;
    private final Optional<String> username;
    private final Optional<String> password;
    private final boolean register;
    private final Optional<String> callerId;

    private Trunk(Cells cells) {
        super(cells);
        server = SipUri.parse(cells.get(URI)).orElseThrow(() -> new BadValueException(URI, "expected a SIP URI"));
        domain = cells.find(DOMAIN).orElse(server.hostPort().toString().replaceFirst(":\\d+$", ""));
        username = cells.find(USERNAME);
        password = cells.find(PASSWORD);
        register = cells.get(REGISTER);
        callerId = cells.find(CALLER_ID);
        if (register && !username.isPresent()) {
            throw new BadValueException(USERNAME, "needs a value in a trunk that registers");
        }
    }

    public String uri() {
        return server.toString();
    }

    /** Where requests are sent. */
    public SipUri server() {
        return server;
    }

    /** The host in the Request-URI and in From. */
    public String domain() {
        return domain;
    }

    public Optional<String> username() {
        return username;
    }

    public Optional<String> password() {
        return password;
    }

    public boolean register() {
        return register;
    }

    /** The number that the carrier sees in place of the caller's. */
    public Optional<String> callerId() {
        return callerId;
    }

    /** The Request-URI for a PSAP's URI: a telephone number is dialled in the trunk's domain. */
    public String addressOf(String psapUri) {
        if (!psapUri.startsWith("tel:")) {
            return psapUri;
        }
        String digits = psapUri.replaceAll("^tel:|;.*|[().-]", "");
        return "sip:" + digits + '@' + domain;
    }
}
