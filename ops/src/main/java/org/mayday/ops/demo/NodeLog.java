package org.mayday.ops.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The lines that the demo's node traces, kept so that each call can be shown with its own. */
final class NodeLog extends OutputStream {
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private boolean discarding;

    @Override
    public synchronized void write(int octet) {
        if (!discarding) {
            text.write(octet);
        }
    }

    synchronized void discardFromNow() {
        discarding = true;
    }

    /** The node's reasons, and its faults, since the last time that this was asked. */
    synchronized List<String> takeReasons() {
        List<String> lines = text.toString(UTF_8).lines().toList();
        text.reset();
        List<String> reasons = new ArrayList<>();
        for (String line : lines) {
            if (line.contains(" SEVERE ")) {
                reasons.add(line);
            } else if (line.contains(" Emergency ")) {
                reasons.add(line.substring(line.indexOf("Emergency ")));
            }
        }
        return reasons;
    }
}
