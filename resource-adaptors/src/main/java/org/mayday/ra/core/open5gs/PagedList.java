package org.mayday.ra.core.open5gs;

import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mayday.ra.common.JsonFields;
import org.mayday.ra.core.CoreHttp;
import org.mayday.ra.core.ServerHealth;

/**
 * One list of the info API, which has no filter. An index says on which page each key was last seen. It is only a hint:
 * an item is always read anew, so that an address which has passed to another SIM never gives the old one.
 *
 * <p>Used on the client's thread.
 */
final class PagedList {
    private static final Duration PAGE_WAIT = Duration.ofSeconds(2);
    private static final int MOST_PAGES = 10_000;
    private static final int MOST_WAITING = 1000;

    final ServerHealth server;
    private final CoreHttp http;
    private final String path;
    private final Function<JsonObject, List<String>> keysOf;
    private Map<String, Integer> pageOfKey = new HashMap<>();
    private int lastPage;

    /** Those that the scan in progress will have shown every page, and those that came too late for it. */
    private final List<Search> inThisScan = new ArrayList<>();

    private final List<Search> inNextScan = new ArrayList<>();
    private boolean scanning;

    PagedList(CoreHttp http, ServerHealth server, String path, Function<JsonObject, List<String>> keysOf) {
        this.http = http;
        this.server = server;
        this.path = path;
        this.keysOf = keysOf;
    }

    /** What came of a search. */
    interface Finder {
        void found(JsonObject item);

        /** The cause is empty if the list simply lacks the key. */
        void missing(String cause);
    }

    /** Tries the key's page, the one before as items move up, the end where new ones come, and at last all. */
    void find(String key, Finder finder) {
        Set<Integer> likely = new LinkedHashSet<>();
        Integer known = pageOfKey.get(key);
        if (known != null) {
            likely.addAll(Arrays.asList(known, Math.max(known - 1, 0)));
        }
        likely.addAll(Arrays.asList(lastPage, lastPage + 1, Math.max(lastPage - 1, 0)));
        look(new Search(key, finder), likely.iterator());
    }

    /** Builds the index anew, unless that is under way. */
    void refresh() {
        if (!scanning) {
            scanning = true;
            inThisScan.addAll(inNextScan);
            inNextScan.clear();
            scan(0, new HashMap<>());
        }
    }

    private void look(Search search, Iterator<Integer> pages) {
        if (pages.hasNext()) {
            read(pages.next(), search.finder::missing, page -> {
                if (!search.isIn(page)) {
                    look(search, pages);
                }
            });
        } else if (inNextScan.size() < MOST_WAITING) {
            inNextScan.add(search);
            refresh();
        } else {
            search.finder.missing("too many look-ups wait for " + server);
        }
    }

    private void scan(int number, Map<String, Integer> fresh) {
        read(number, this::endScan, page -> {
            page.items.keySet().forEach(key -> fresh.put(key, number));
            inThisScan.removeIf(search -> search.isIn(page));
            inNextScan.removeIf(search -> search.isIn(page));
            if (page.hasNext && number + 1 < MOST_PAGES) {
                scan(number + 1, fresh);
            } else {
                pageOfKey = fresh;
                lastPage = number;
                endScan("");
            }
        });
    }

    private void endScan(String cause) {
        scanning = false;
        List<Search> unfound = new ArrayList<>(inThisScan);
        inThisScan.clear();
        unfound.forEach(search -> search.finder.missing(cause));
        if (!inNextScan.isEmpty()) {
            refresh();
        }
    }

    private void read(int number, Consumer<String> failed, Consumer<Page> consumer) {
        http.get(server.url + path + "?page=" + number + "&page_size=100", PAGE_WAIT, reply -> {
            if (reply.isSuccess() && JsonFields.array(reply.body, "/items").isPresent()) {
                server.answered();
                Page page = new Page(reply.body);
                page.items.keySet().forEach(key -> pageOfKey.put(key, number));
                consumer.accept(page);
            } else {
                String cause = reply.isSuccess() ? "gave no list of items" : reply.description;
                server.failed(cause);
                failed.accept(server + " " + cause);
            }
        });
    }

    private final class Page {
        final Map<String, JsonObject> items = new HashMap<>();
        final boolean hasNext;

        Page(JsonObject body) {
            JsonFields.objects(body, "/items")
                    .forEach(item -> keysOf.apply(item).forEach(key -> items.put(key, item)));
            hasNext = JsonFields.text(body, "/pager/next").isPresent();
        }
    }

    private static final class Search {
        final String key;
        final Finder finder;

        Search(String key, Finder finder) {
            this.key = key;
            this.finder = finder;
        }

        /** If so, the search is over. */
        boolean isIn(Page page) {
            JsonObject item = page.items.get(key);
            if (item != null) {
                finder.found(item);
            }
            return item != null;
        }
    }
}
