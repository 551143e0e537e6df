package org.mayday.ra.core.open5gs;

import io.vertx.core.http.HttpVersion;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.core.CoreHttp;
import org.mayday.ra.core.ServerHealth;
import org.mayday.ra.diameter.rx.RxEvents;
import org.mayday.ra.diameter.rx.type.RxSession;
import org.mayday.settings.NodeSettings;

/** The lists of all SMFs, MMEs and AMFs. It knows nothing of the SLEE. */
public final class InfoClient implements AutoCloseable {
    private static final Duration REFRESH = Duration.ofSeconds(10);

    final CoreHttp http;
    final RxEvents events;
    final List<PagedList> smfs;
    final List<PagedList> mmes;
    final List<PagedList> amfs;
    private final Alarms alarms;

    public InfoClient(NodeSettings settings, RxEvents events, Alarms alarms) {
        this.events = events;
        this.alarms = alarms;
        http = new CoreHttp(settings, HttpVersion.HTTP_1_1, alarms);
        smfs = lists(settings.core().smfs(), "SMF", "/pdu-info", InfoItems::addressKeys);
        mmes = lists(settings.core().mmes(), "MME", "/ue-info", InfoItems::imsiKeys);
        amfs = lists(settings.core().amfs(), "AMF", "/ue-info", InfoItems::imsiKeys);
    }

    public RxSession openSession() {
        return new InfoSession(this);
    }

    @Override
    public void close() {
        http.close();
    }

    private List<PagedList> lists(
            List<String> urls, String kind, String path, Function<JsonObject, List<String>> keysOf) {
        String effect =
                "calls go on without the " + (kind.equals("SMF") ? "IMSI and cell" : "cell") + " that it would give";
        String setting = "open5gs." + kind.toLowerCase(Locale.ROOT) + ", which is its metrics.server";
        List<PagedList> lists = new ArrayList<>();
        for (String url : urls) {
            PagedList list = new PagedList(
                    http, new ServerHealth(url, "open5gs.unavailable", kind, setting, effect, alarms), path, keysOf);
            http.repeat("the index of the " + kind, REFRESH, list::refresh);
            lists.add(list);
        }
        return lists;
    }
}
