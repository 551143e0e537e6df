package org.mayday.tests.support;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.mayday.ops.lab.LabHss;

/** Gives a test class's node a lab HSS. Register it in a static field, which JUnit reads before the deployment. */
public final class WithHss implements BeforeEachCallback, AfterAllCallback {
    public final LabHss hss = new LabHss(FlowTest.HOME.homeDomain());

    public WithHss() {
        NodeUnderTest.NEXT_SETTINGS.put("cx.peers", hss.peer().toString());
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        hss.awaitConnection();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        hss.close();
    }
}
