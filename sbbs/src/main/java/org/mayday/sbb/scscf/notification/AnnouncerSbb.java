package org.mayday.sbb.scscf.notification;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.ProxySbbLocal;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;
import org.mayday.sbb.scscf.registrar.Bindings;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Carries out {@link Announcements}, and acts on the requests among them that fail. */
public abstract class AnnouncerSbb extends BaseSbb {
    private static final long SWEEP_MILLIS = 3000;

    /** So many users at a time, with a pause after them, keep calls from waiting behind a wave of expiries. */
    private static final int SWEEP_USERS = 50;

    private static final long PAUSE_MILLIS = 100;

    private CxProvider cx;

    public abstract @Nullable PendingNotices getPending();

    public abstract void setPending(PendingNotices notices);

    /** Whether this entity is the one that looks for expired bindings. */
    public abstract boolean getSweeping();

    public abstract void setSweeping(boolean sweeping);

    public abstract ChildRelation getProxies();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        cx = node().lookUp("cx/provider", CxProvider.class);
    }

    public void watchExpiries() {
        setSweeping(true);
        wakeIn(SWEEP_MILLIS);
    }

    @Override
    protected void woken() {
        removeIdle(getProxies());
        Bindings bindings = new Bindings(node().store(), System.currentTimeMillis());
        List<String> users = bindings.usersWithExpiredBindings(SWEEP_USERS);
        wakeIn(users.size() < SWEEP_USERS ? SWEEP_MILLIS : PAUSE_MILLIS);
        for (String user : users) {
            announce(bindings.change(user, live -> Collections.emptyList()), null);
        }
    }

    @Override
    protected void recover(Object event, ActivityContextInterface aci) {
        if (getSweeping()) {
            wakeIn(SWEEP_MILLIS);
        } else {
            super.recover(event, aci);
        }
    }

    public void announce(List<Change> changes, @Nullable SipRequest register) {
        Registrar registrar = Registrar.of(node());
        Announcements announcements = new Announcements(changes, register, registrar);
        if (cx.hasHss()) {
            announcements.forHss().forEach(request -> cx.tell(request, registrar.serverName()));
        }
        send(announcements.notices());
    }

    public void send(List<Notice> notices) {
        setPending(pending().with(notices));
        for (Notice notice : notices) {
            create(getProxies(), ProxySbbLocal.class)
                    .originate((ProxyClient) self(), Search.only(notice.candidate(), Direction.TO_CALLEE));
        }
    }

    public void proxyReported(Report report) {
        SipResponse response = report.response();
        Optional<Notice> notice = pending().answeredBy(response);
        if (!report.isFinal() || !notice.isPresent()) {
            return;
        }
        setPending(pending().after(response));
        if (response.isFailure()) {
            node().logDetail("The S-CSCF's "
                    + notice.get().candidate().request().startLine() + " failed: " + report.describeAttempts());
            announce(notice.get().failedWith(response, Registrar.of(node())), null);
        }
    }

    private PendingNotices pending() {
        return Optional.ofNullable(getPending()).orElse(PendingNotices.NONE);
    }
}
