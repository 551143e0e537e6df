package org.mayday.ra.location.type;

import java.util.Collections;
import java.util.List;

/** The SIP URIs that serve a location, or why there are none. */
public final class LostAnswer {
    private final List<String> uris;
    private final String problem;

    private LostAnswer(List<String> uris, String problem) {
        this.uris = uris;
        this.problem = problem;
    }

    public static LostAnswer found(List<String> uris) {
        return new LostAnswer(uris, "");
    }

    public static LostAnswer failed(String problem) {
        return new LostAnswer(Collections.emptyList(), problem);
    }

    public List<String> uris() {
        return uris;
    }

    public String problem() {
        return problem;
    }
}
