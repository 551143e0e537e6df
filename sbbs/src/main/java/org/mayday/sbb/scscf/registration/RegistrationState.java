package org.mayday.sbb.scscf.registration;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.hss.AuthScheme;
import org.mayday.sbb.scscf.registrar.Register;

/** How far a {@link RegistrationProcedure} has come. It is immutable, so a rollback restores it. */
public final class RegistrationState implements Serializable {
    private static final long serialVersionUID = 1L;

    final Register register;
    final List<AuthScheme> untried;
    final AuthenticationCase kind;
    final int resynchronisations;
    final boolean stale;
    final @Nullable Authenticated authenticated;

    RegistrationState(
            Register register,
            List<AuthScheme> untried,
            AuthenticationCase kind,
            int resynchronisations,
            boolean stale,
            @Nullable Authenticated authenticated) {
        this.register = register;
        this.untried = new ArrayList<>(untried);
        this.kind = kind;
        this.resynchronisations = resynchronisations;
        this.stale = stale;
        this.authenticated = authenticated;
    }
}
