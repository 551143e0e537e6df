package org.mayday.sbb.pipeline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.sbb.dialog.ReturningResponse;
import org.mayday.sbb.dialog.Session;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.ResponseContext;

/** A response on its way back to the sender of its request. */
final class ResponseTask implements Task<SipResponse> {
    private static final long serialVersionUID = 1L;

    private final ReturningResponse returning;

    /** The context that it goes back through; null if it goes to the sender without one. */
    private final @Nullable ResponseContext context;

    private final @Nullable Destination sender;

    private ResponseTask(ReturningResponse returning, @Nullable ResponseContext context, @Nullable Destination sender) {
        this.returning = returning;
        this.context = context;
        this.sender = sender;
    }

    static Run<SipResponse> through(ResponseContext context, Report report) {
        Call<SipResponse> call = callOf(report.returning(), context.inbound().orElse(null));
        return new Run<>(
                new ResponseTask(report.returning(), context, null),
                context.request().isInDialog() ? call : call.noting(report));
    }

    static Run<SipResponse> stateless(ReturningResponse returning, Destination sender) {
        return new Run<>(new ResponseTask(returning, null, sender), callOf(returning, null));
    }

    private static Call<SipResponse> callOf(ReturningResponse returning, @Nullable Received<SipRequest> request) {
        return Call.of(
                returning.response(), returning.dialog(), returning.direction().reversed(), request);
    }

    @Override
    public Pipeline<SipResponse> steps(Pipelines pipelines) {
        return pipelines.response;
    }

    @Override
    public void carryOut(Run<SipResponse> run, Driver driver) {
        if (run.isWaiting()) {
            return;
        }
        Call<SipResponse> call = run.outcome.call();
        if (run.outcome.kind() == Outcome.Kind.GO_ON) {
            send(call.message(), returning.response().status(), call, driver);
        } else if (context != null && !call.message().isProvisional()) {
            SipResponse failure = run.outcome.responseTo(context.request());
            send(failure, failure.status(), call, driver);
        }
    }

    private void send(SipResponse response, int recordedStatus, Call<SipResponse> call, Driver driver) {
        Session session = driver.session;
        driver.session = session == null ? null : session.after(returning.with(response), driver.node.now());
        if (context != null) {
            driver.respond(context, response);
        } else if (sender != null) {
            driver.firstFlow(call.dialog().exit(call.direction()), sender)
                    .ifPresent(flow -> driver.node.send(response, flow));
        }
        Optional<Report> initial = call.find(Report.class);
        if (initial.isPresent()) {
            if (context != null && response.isProvisional()) {
                driver.recorder.offeredTo(context.awaitedHops());
            }
            driver.recorder.responded(recordedStatus, initial.get().attempts());
            if (response.isFailure() || (response.isSuccess() && session == null)) {
                driver.end(call.dialog(), "answered " + response.status());
            }
        }
    }
}
