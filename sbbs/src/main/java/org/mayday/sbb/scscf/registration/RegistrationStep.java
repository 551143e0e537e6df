package org.mayday.sbb.scscf.registration;

import org.mayday.ims.hss.HssRequest;

/** What a registration needs done next. */
interface RegistrationStep {
    /** What can be done for it. */
    interface Actions {
        /** The answer goes to {@link RegistrationProcedure#after}. */
        void ask(HssRequest request);

        /** The answer changes nothing. */
        void tell(HssRequest request);

        void conclude(Verdict verdict);
    }

    void carryOut(Actions actions);
}
