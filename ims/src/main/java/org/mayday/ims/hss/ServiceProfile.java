package org.mayday.ims.hss;

import java.io.Serializable;
import java.util.List;

/** Public user identities that share their initial filter criteria (TS 29.228 B.2). */
public final class ServiceProfile implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<PublicIdentity> identities;
    private final List<FilterCriterion> criteria;

    ServiceProfile(List<PublicIdentity> identities, List<FilterCriterion> criteria) {
        this.identities = identities;
        this.criteria = criteria;
    }

    public List<PublicIdentity> identities() {
        return identities;
    }

    /** Those for a registered user, in order of priority. */
    public List<FilterCriterion> criteria() {
        return criteria;
    }
}
