package org.mayday.sbb.scscf.registration;

import java.util.function.Consumer;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ra.diameter.cx.type.CxExchange;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Takes a registration's questions to the HSS over Cx or, if there is none, to the {@code subscribers} table. */
final class HssAccess implements RegistrationStep.Actions {
    private final CxProvider cx;
    private final Registrar registrar;
    private final Consumer<CxExchange> attach;
    private final Consumer<HssAnswer> answered;
    private final Consumer<Verdict> concluded;

    HssAccess(
            CxProvider cx,
            Registrar registrar,
            Consumer<CxExchange> attach,
            Consumer<HssAnswer> answered,
            Consumer<Verdict> concluded) {
        this.cx = cx;
        this.registrar = registrar;
        this.attach = attach;
        this.answered = answered;
        this.concluded = concluded;
    }

    @Override
    public void ask(HssRequest request) {
        if (cx.hasHss()) {
            attach.accept(cx.ask(request, registrar.serverName()));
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
}
