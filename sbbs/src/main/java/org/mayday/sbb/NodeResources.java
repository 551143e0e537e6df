package org.mayday.sbb;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.config.type.ConfigProvider;
import org.mayday.ra.records.type.RecordsProvider;
import org.mayday.ra.sip.type.Signer;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.proxy.Topology;

/** The resource adaptors as one SBB object sees them. Every SBB's descriptor binds these four. */
public final class NodeResources {
    private final Function<String, Object> environment;
    private final SipNode sip;
    private final ConfigProvider config;
    private final RecordsProvider records;
    private final Store store;
    private final Tracer tracer;
    private @Nullable Signer signer;

    NodeResources(Function<String, Object> environment, Tracer tracer) {
        this.environment = environment;
        this.tracer = tracer;
        sip = lookUp("sip/node", SipNode.class);
        config = lookUp("config/provider", ConfigProvider.class);
        records = lookUp("records/provider", RecordsProvider.class);
        store = lookUp("store/provider", Store.class);
    }

    /** Milliseconds on a clock that is never set, for deadlines. */
    public static long ticks() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** What the SBB's descriptor binds under {@code slee/resources}. Call it from {@code setSbbContext} only. */
    public <T> T lookUp(String name, Class<T> type) {
        return facility("resources/" + name, type);
    }

    <T> T facility(String name, Class<T> type) {
        return type.cast(environment.apply(name));
    }

    @SuppressWarnings("BanJNDI") // JNDI is how a SLEE hands out its facilities, and every name is a constant.
    static Object fromJndi(String name) {
        try {
            return ((Context) new InitialContext().lookup("java:comp/env")).lookup("slee/" + name);
        } catch (NamingException e) {
            throw new IllegalStateException("the SBB's descriptor does not bind slee/" + name, e);
        }
    }

    public SipNode sip() {
        return sip;
    }

    public ConfigProvider config() {
        return config;
    }

    public RecordsProvider records() {
        return records;
    }

    public Store store() {
        return store;
    }

    public Snapshot snapshot() {
        return config.snapshot();
    }

    public Signer signer() {
        if (signer == null) {
            signer = new Signer(store.signingKey());
        }
        return signer;
    }

    /** Writes one line, whatever a peer put into the text. */
    public void log(String text) {
        tracer.info(LogText.of(text));
    }

    /** For what a flood of requests could cause at will. */
    public void logDetail(String text) {
        if (tracer.isFineEnabled()) {
            tracer.fine(LogText.of(text));
        }
    }

    /** The tables, with what the node knows of itself and its peers, for one decision. */
    public Topology topology() {
        return new Topology(snapshot(), sip.listeners(), sip.health()::isDown);
    }
}
