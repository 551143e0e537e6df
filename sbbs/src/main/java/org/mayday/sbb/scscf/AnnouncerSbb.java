package org.mayday.sbb.scscf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.proxy.ProxyClient;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** Carries out {@link Announcements}, and acts on the requests among them that fail. */
@SuppressWarnings("NonApiType") // The type of a CMP field must be Serializable, and List is not.
public abstract class AnnouncerSbb extends BaseSbb {
    private static final long SWEEP_MILLIS = 3000;

    /** So many users at a time, with a pause after them, keep calls from waiting behind a wave of expiries. */
    private static final int SWEEP_USERS = 50;

    private static final long PAUSE_MILLIS = 100;

    private CxProvider cx;

    /** The requests that await their final response. */
    public abstract @Nullable ArrayList<Notice> getPending();

    public abstract void setPending(ArrayList<Notice> notices);

    public abstract ChildRelation getProxies();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        cx = node().lookUp("cx/provider", CxProvider.class);
    }

    public void watchExpiries() {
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

    public void announce(List<Change> changes, @Nullable SipRequest register) {
        Registrar registrar = Registrar.of(node());
        Announcements announcements = new Announcements(changes, register, registrar);
        if (cx.hasHss()) {
            announcements.forHss().forEach(request -> cx.tell(request, registrar.serverName()));
        }
        send(announcements.notices());
    }

    public void send(List<Notice> notices) {
        ArrayList<Notice> pending = new ArrayList<>(pending());
        pending.addAll(notices);
        setPending(pending);
        for (Notice notice : notices) {
            create(getProxies(), ProxySbbLocal.class)
                    .originate((ProxyClient) self(), Search.only(notice.candidate(), Direction.TO_CALLEE));
        }
    }

    public void proxyReported(ProxySbbLocal proxy, Report report) {
        SipResponse response = report.response();
        Optional<Notice> notice =
                pending().stream().filter(each -> each.isAnsweredBy(response)).findFirst();
        if (!report.isFinal() || !notice.isPresent()) {
            return;
        }
        ArrayList<Notice> pending = new ArrayList<>(pending());
        pending.removeIf(each -> each.isAnsweredBy(response));
        setPending(pending);
        if (response.isFailure()) {
            logDetail("The S-CSCF's " + notice.get().candidate().request().startLine() + " failed: "
                    + report.describeAttempts());
            announce(notice.get().failedWith(response, Registrar.of(node())), null);
        }
    }

    private List<Notice> pending() {
        List<Notice> pending = getPending();
        return pending == null ? Collections.emptyList() : pending;
    }
}
