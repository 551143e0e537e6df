package org.mayday.sbb.pcscf.registration;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.slee.ChildRelation;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.BaseSbb;
import org.mayday.sbb.ProxyClient;
import org.mayday.sbb.ProxySbbLocal;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.PublicIdentities;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Subscription;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Failover;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/**
 * Sends the SUBSCRIBE of TS 24.229 5.2.3. Its NOTIFYs need no entity, so this one stays only if the notifier grants
 * less time than the registration has. It then renews with a new subscription, and the old one's NOTIFYs get 481.
 */
public abstract class RegEventSbb extends BaseSbb {
    public abstract HandsetRegister getRegister();

    public abstract void setRegister(HandsetRegister register);

    public abstract @Nullable String getCallId();

    public abstract void setCallId(@Nullable String callId);

    public abstract ChildRelation getProxies();

    public void subscribe(HandsetRegister register) {
        setRegister(register);
        registration(each -> each.subscription().expiry() < each.expiry()).ifPresent(this::subscribeFor);
    }

    @Override
    protected void woken() {
        registration(each -> each.subscription().callId().equals(getCallId())).ifPresent(this::subscribeFor);
    }

    private void subscribeFor(Registration registration) {
        long now = System.currentTimeMillis();
        RegEventSubscription procedure = new RegEventSubscription(getRegister(), registration, node().topology());
        SipRequest request = procedure.request(node().signer(), now);
        List<Candidate> candidates =
                procedure.candidates(request, Dialog.begunBy(getRegister().request(), Role.PCSCF));
        if (candidates.isEmpty()) {
            return;
        }
        // Stored first: the NOTIFY may overtake the 200.
        Subscription asked = new Subscription(request.callId(), RegEventSubscription.expiryOf(request, now));
        registrations().change(getRegister().association(), all -> all.with(registration.with(asked)));
        setCallId(request.callId());
        for (ProxySbbLocal earlier : children(getProxies(), ProxySbbLocal.class)) {
            earlier.remove();
        }
        Failover failover = Failover.whenUnavailable(node().snapshot().pcscf().hopWaitMillis());
        create(getProxies(), ProxySbbLocal.class).originate((ProxyClient) self(), Search.among(candidates, failover));
    }

    public void proxyReported(Report report) {
        String callId = getCallId();
        if (!report.isFinal() || callId == null) {
            return;
        }
        long now = System.currentTimeMillis();
        long expiry = report.response().isSuccess() ? RegEventSubscription.expiryOf(report.response(), now) : 0;
        Subscription granted = expiry > now ? new Subscription(callId, expiry) : Subscription.NONE;
        registrations()
                .change(
                        getRegister().association(),
                        all -> all.changeSubscribed(callId, each -> Optional.of(each.with(granted))));
        if (registration(each -> each.subscription().callId().equals(callId) && expiry < each.expiry())
                .isPresent()) {
            wakeIn(RegEventSubscription.renewalDelay(expiry - now));
        }
    }

    private Optional<Registration> registration(Predicate<Registration> wanted) {
        String registered = getRegister().to().uri();
        return registrations()
                .of(getRegister().association())
                .find(each -> !each.isEmergency()
                        && PublicIdentities.same(each.addressOfRecord(), registered)
                        && wanted.test(each));
    }

    private RegistrationStore registrations() {
        return new RegistrationStore(node().store());
    }
}
