package org.mayday.ops.demo;

import java.io.PrintWriter;
import java.util.List;

/** Places the demo's calls, and shows each one's messages and the node's reasons. */
public final class Demo {
    private static final int WIDTH = 110;

    private Demo() {}

    /** True if every call ended as it should. */
    public static boolean run(DemoNetwork network, PrintWriter out) {
        List<Scenario> scenarios = Scenario.all();
        int right = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            out.printf("%n%d. %s%n%n", i + 1, scenario.title());
            Observed call = network.place(scenario);
            out.println(call.ladder());
            call.result().steps().forEach(step -> say(out, "Handset", step));
            call.reasons().forEach(reason -> say(out, "Mayday", reason));
            String caller =
                    call.callerIdentities().isEmpty() ? "unknown" : String.join(" and ", call.callerIdentities());
            call.psap().ifPresent(psap -> say(out, "PSAP", psap + " answered. The caller is " + caller + "."));
            List<String> faults = scenario.faults(call);
            faults.forEach(fault -> say(out, "WRONG", fault));
            right += faults.isEmpty() ? 1 : 0;
            out.flush();
        }
        out.printf("%n%d of %d calls ended as they should.%n", right, scenarios.size());
        out.flush();
        return right == scenarios.size();
    }

    private static void say(PrintWriter out, String who, String text) {
        StringBuilder line = new StringBuilder(String.format("%-8s", who + ":"));
        for (String word : text.split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
                out.println(line);
                line = new StringBuilder(" ".repeat(8));
            }
            line.append(' ').append(word);
        }
        out.println(line);
    }
}
