package org.mayday.sbb.pipeline;

/** The core has reported the caller's cell during the call. */
final class CellReportTask implements Task<String> {
    private static final long serialVersionUID = 1L;

    @Override
    public Pipeline<String> steps(Pipelines pipelines) {
        return pipelines.cellReport;
    }

    @Override
    public void carryOut(Run<String> run, Driver driver) {
        // Nothing is sent: the steps keep what they need.
    }
}
