package org.mayday.tests.support;

import java.util.Map;
import org.junit.jupiter.api.extension.Extension;

/** Gives a test class's node further settings. Register it in a static field, which JUnit reads before the deployment. */
public final class WithSettings implements Extension {
    public WithSettings(Map<String, String> settings) {
        NodeUnderTest.NEXT_SETTINGS.putAll(settings);
    }
}
