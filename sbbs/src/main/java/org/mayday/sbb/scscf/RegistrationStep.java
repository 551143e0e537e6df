package org.mayday.sbb.scscf;

import org.mayday.ims.hss.HssRequest;

/** What a registration needs done next. */
interface RegistrationStep {
    /** What can be done for it. */
    interface Means {
        /** The answer goes to {@link Registration#after}. */
        void ask(HssRequest request);

        /** The answer changes nothing. */
        void tell(HssRequest request);

        void conclude(Verdict verdict);
    }

    void carryOut(Means means);
}
