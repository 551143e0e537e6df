package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.RadioId;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mayday route}. */
@Command(
        name = "route",
        description = "Says where a call from that cell, position or address would go, and why.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  mayday route --ecgi 001-01-105217",
            "  mayday route --lat 48.1 --lon 11.6 --service sos.fire",
            "  mayday route --civic 'country=DE;A1=Bayern'"
        })
public final class RouteCommand extends ClientCommand {
    @Option(
            names = "--service",
            paramLabel = "URN",
            description = "Such as urn:service:sos.fire, or sos.fire. Default: sos.")
    String service = "sos";

    @Option(
            names = {"--ecgi", "--cell"},
            paramLabel = "MCC-MNC-ECI",
            description = "An LTE cell.")
    @Nullable
    String ecgi;

    @Option(names = "--ncgi", paramLabel = "MCC-MNC-NCI", description = "An NR cell.")
    @Nullable
    String ncgi;

    @Option(names = "--tac", paramLabel = "N", description = "The tracking area of either. Default: 0.")
    int tac;

    @Option(names = "--cgi", paramLabel = "MCC-MNC-LAC-CI", description = "A GSM or UMTS cell.")
    @Nullable
    String cgi;

    @Option(names = "--pani", paramLabel = "VALUE", description = "A P-Access-Network-Info value.")
    List<String> pani = new ArrayList<>();

    @Option(names = "--lat", paramLabel = "DEGREES", description = "Latitude.")
    @Nullable
    String lat;

    @Option(names = "--lon", paramLabel = "DEGREES", description = "Longitude.")
    @Nullable
    String lon;

    @Option(names = "--civic", paramLabel = "ADDRESS", description = "Elements of RFC 5139.")
    @Nullable
    String civic;

    @Option(names = "--address", paramLabel = "IP", description = "The handset's address, for the place of its subnet.")
    @Nullable
    String handset;

    @Override
    int run() {
        NodeAddress address = new NodeAddress("/api/route")
                .with("service", service.contains(":") ? service : "urn:service:" + service)
                .with("lat", lat)
                .with("lon", lon)
                .with("civic", civic)
                .with("address", handset)
                .with("pani", access(RadioId.Kind.ECGI, ecgi))
                .with("pani", access(RadioId.Kind.NCGI, ncgi))
                .with("pani", access(RadioId.Kind.CGI, cgi));
        pani.forEach(value -> address.with("pani", value));
        JsonObject answer = node.connect().object(address);
        show(answer, () -> {
            say("Route:  " + answer.getString("route"));
            say("PSAPs:  " + words(answer.getJsonArray("psaps"), ", then "));
            Optional.ofNullable(answer.getString("place")).ifPresent(label -> say("Place: " + label));
            say("Why:    " + answer.getString("reason"));
        });
        return 0;
    }

    /** The header that a handset in that cell sends (TS 24.229 7.2A.4.3). */
    private @Nullable String access(RadioId.Kind kind, @Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            RadioId cell = Route.cell(kind, text);
            if (tac < 0 || tac > (kind == RadioId.Kind.ECGI ? 0xFFFF : 0xFFFFFF)) {
                throw new BadValueException("its tracking area cannot be " + tac);
            }
            String plmn = cell.plmn().digits();
            return switch (kind) {
                case ECGI -> String.format("3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=%s%04X%07X", plmn, tac, cell.number());
                case NCGI -> String.format("3GPP-NR-FDD;utran-cell-id-3gpp=%s%06X%09X", plmn, tac, cell.number());
                default ->
                    String.format(
                            cell.number() > 0xFFFF
                                    ? "3GPP-UTRAN-FDD;utran-cell-id-3gpp=%s%04X%07X"
                                    : "3GPP-GERAN;cgi-3gpp=%s%04X%04X",
                            plmn,
                            cell.locationArea(),
                            cell.number());
            };
        } catch (BadValueException bad) {
            throw new CommandException(
                    picocli.CommandLine.ExitCode.USAGE, "the cell " + text + ": " + bad.getMessage());
        }
    }
}
