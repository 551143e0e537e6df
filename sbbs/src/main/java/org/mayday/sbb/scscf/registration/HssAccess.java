package org.mayday.sbb.scscf.registration;

import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.ra.diameter.cx.type.CxExchange;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Takes a registration's questions to the HSS over Cx or, if there is none, to the {@code subscribers} table. */
final class HssAccess implements RegistrationStep.Actions {
    private final Register register;
    private final CxProvider cx;
    private final Registrar registrar;
    private final Consumer<CxExchange> attach;
    private final Consumer<HssAnswer> answered;
    private final Consumer<Verdict> concluded;

    HssAccess(
            Register register,
            CxProvider cx,
            Registrar registrar,
            Consumer<CxExchange> attach,
            Consumer<HssAnswer> answered,
            Consumer<Verdict> concluded) {
        this.register = register;
        this.cx = cx;
        this.registrar = registrar;
        this.attach = attach;
        this.answered = answered;
        this.concluded = concluded;
    }

    @Override
    public void ask(HssRequest request) {
        if (cx.hasHss()) {
            attach.accept(cx.ask(request, registrar.serverName(), visitedNetworkForUar()));
        } else {
            answered.accept(registrar.tableHss().answer(request));
        }
    }

    @Override
    public void tell(HssRequest request) {
        if (cx.hasHss()) {
            cx.tell(request, registrar.serverName());
        }
    }

    @Override
    public void conclude(Verdict verdict) {
        concluded.accept(verdict);
    }

    /** With {@code cx.fallback}: the table answers for a user whom the HSS lacks and, SIMs apart, while the HSS is away. */
    static HssAnswer orFromTable(HssAnswer answer, HssRequest request, Registrar registrar) {
        Optional<Subscriber> row =
                registrar.topology().snapshot().rows(Subscriber.TABLE).find(request.privateIdentity());
        boolean unknown = answer.result() == HssAnswer.Result.USER_UNKNOWN && row.isPresent();
        boolean away = answer.result() == HssAnswer.Result.AWAY
                && row.filter(user -> user.auth() != AuthScheme.AKA).isPresent();
        return unknown || away ? registrar.tableHss().answer(request) : answer;
    }

    /** Empty if an I-CSCF has sent the request on: it adds a Via and no Path. Open5GS's HSS wants a bare domain. */
    private Optional<String> visitedNetworkForUar() {
        SipRequest request = register.request();
        if (!register.isFromOwnPcscf()
                && request.values(HeaderName.VIA).size()
                        > request.values(HeaderName.PATH).size() + 1) {
            return Optional.empty();
        }
        Network home = registrar.network();
        return Optional.of(register.visitedNetworks()
                .findFirst()
                .filter(any -> !register.isFromHomeNetwork(home))
                .orElse(home.domain()));
    }
}
