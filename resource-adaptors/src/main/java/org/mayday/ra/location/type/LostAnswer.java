package org.mayday.ra.location.type;

import java.util.Collections;
import java.util.List;

/** The SIP or tel URIs that serve a location, or why there are none. */
public final class LostAnswer {
    private final List<String> uris;
    private final boolean isDefault;
    private final String problem;

    private LostAnswer(List<String> uris, boolean isDefault, String problem) {
        this.uris = uris;
        this.isDefault = isDefault;
        this.problem = problem;
    }

    public static LostAnswer found(List<String> uris) {
        return new LostAnswer(uris, false, "");
    }

    /** RFC 5222 13.2: the server knows no PSAP for the location, and gives the one that takes all else. */
    public static LostAnswer defaultMapping(List<String> uris) {
        return new LostAnswer(uris, true, "");
    }

    public static LostAnswer failed(String problem) {
        return new LostAnswer(Collections.emptyList(), false, problem);
    }

    public List<String> uris() {
        return uris;
    }

    public boolean isDefault() {
        return isDefault;
    }

    public String problem() {
        return problem;
    }
}
