package org.mayday.tests.node.data;

import java.util.Map;

/** From H2 to H2. */
class H2BackupTest extends BackupTestBase {
    @Override
    Map<String, String> target() {
        return Map.of();
    }
}
