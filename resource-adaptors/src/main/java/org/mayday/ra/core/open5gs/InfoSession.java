package org.mayday.ra.core.open5gs;

import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Imsi;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.diameter.rx.SerialSession;
import org.mayday.ra.diameter.rx.type.AaAnswer;
import org.mayday.ra.diameter.rx.type.AaRequest;
import org.mayday.ra.diameter.rx.type.ReAuthRequest;

/** One look-up: the SMF says whose an address is, and then the MME or the AMF where that SIM is. No server holds anything. */
final class InfoSession extends SerialSession {
    private final InfoClient client;
    private final String id = "open5gs;" + Syntax.uniqueToken();

    InfoSession(InfoClient client) {
        super(client.http, client.events);
        this.client = client;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Source source() {
        return Source.INFO_API;
    }

    @Override
    public void noteIdentities(boolean known) {}

    @Override
    protected void ask(AaRequest request, Consumer<AaAnswer> consumer) {
        find(
                client.smfs,
                InfoItems.keyOf(request.ue),
                session -> {
                    Optional<Imsi> imsi = InfoItems.imsi(session);
                    List<PagedList> handsets = InfoItems.isOn5g(session) ? client.amfs : client.mmes;
                    boolean locates = request.askLocation && imsi.isPresent() && !handsets.isEmpty();
                    consumer.accept(AaAnswer.accepted(source(), InfoItems.identities(session), locates));
                    if (locates) {
                        find(
                                handsets,
                                imsi.get().toString(),
                                this::located,
                                cause -> fire(new ReAuthRequest(null, true, false)));
                    }
                },
                cause -> consumer.accept(
                        cause.isEmpty()
                                ? AaAnswer.refused("Open5GS's SMF has no session for the address")
                                : AaAnswer.failed(cause)));
    }

    private void located(JsonObject handset) {
        Optional<AccessNetworkInfo> cell = InfoItems.cell(handset);
        fire(AaAnswer.accepted(source(), InfoItems.identities(handset), true));
        fire(new ReAuthRequest(cell.orElse(null), !cell.isPresent(), false));
    }

    /** Asks all of the lists at once. Exactly one of the consumers is called. */
    private static void find(List<PagedList> lists, String key, Consumer<JsonObject> found, Consumer<String> missing) {
        PagedList.Finder first = new PagedList.Finder() {
            private int open = lists.size();
            private String causes = "";

            @Override
            public void found(JsonObject item) {
                if (open > 0) {
                    open = 0;
                    found.accept(item);
                }
            }

            @Override
            public void missing(String cause) {
                causes = cause.isEmpty() ? causes : cause;
                if (--open == 0) {
                    missing.accept(causes);
                }
            }
        };
        lists.forEach(list -> list.find(key, first));
    }

    @Override
    protected void beginAnew() {}

    @Override
    protected void release() {}

    @Override
    protected void closed() {}
}
