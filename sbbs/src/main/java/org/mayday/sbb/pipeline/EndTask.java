package org.mayday.sbb.pipeline;

/** The end of a call: its steps free what others hold for it. */
final class EndTask implements Task<String> {
    private static final long serialVersionUID = 1L;

    @Override
    public Pipeline<String> steps(Pipelines pipelines) {
        return pipelines.end;
    }

    @Override
    public void carryOut(Run<String> run, Driver driver) {
        if (!run.isWaiting()) {
            driver.recorder.ended(run.outcome.call().message());
            driver.node.liveCalls().ended(run.outcome.call().dialog().name());
        }
    }
}
