package org.mayday.ops.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** The messages of a call in the order in which they were seen, and their drawing as a ladder diagram. */
public final class Ladder {
    private static final int COLUMN = 26;
    private static final String MARGIN = " ".repeat(9);

    /** One message. {@code millis} counts from the first. */
    public record Rung(long millis, String from, String to, String label) {}

    private final List<String> parties = new ArrayList<>();
    private final List<Rung> rungs = new ArrayList<>();
    private long start;

    /** These parties stand first; others join as they appear. */
    public Ladder(String... first) {
        parties.addAll(List.of(first));
    }

    /** A request's method, or a response's status with the method that it answers. */
    public static String labelOf(SipMessage<?> message) {
        if (message instanceof SipResponse response) {
            return response.is("INVITE")
                    ? response.startLine().substring("SIP/2.0 ".length())
                    : response.status() + " to " + response.method();
        }
        return message.is("INVITE") ? "INVITE " + ((SipRequest) message).uri() : message.method();
    }

    public synchronized void add(String from, String to, String label) {
        long now = System.nanoTime();
        start = rungs.isEmpty() ? now : start;
        Stream.of(from, to).filter(party -> !parties.contains(party)).forEach(parties::add);
        // A label may be a peer's text, and goes to a terminal.
        rungs.add(new Rung(TimeUnit.NANOSECONDS.toMillis(now - start), from, to, label.replaceAll("[^ -~]", "?")));
    }

    public synchronized List<Rung> rungs() {
        return List.copyOf(rungs);
    }

    @Override
    public synchronized String toString() {
        StringBuilder heads = new StringBuilder(MARGIN);
        parties.forEach(party -> heads.append(String.format("%-" + COLUMN + "s", party)));
        StringBuilder text = new StringBuilder(heads.toString().stripTrailing()).append('\n');
        for (Rung rung : rungs) {
            text.append(String.format("%5d ms ", rung.millis()))
                    .append(draw(rung))
                    .append('\n');
        }
        return text.toString();
    }

    private String draw(Rung rung) {
        int from = parties.indexOf(rung.from()) * COLUMN;
        int to = parties.indexOf(rung.to()) * COLUMN;
        int room = Math.abs(to - from) - 1;
        String label = shortened(rung.label(), room - 3);
        String line = "-".repeat(room - label.length() - 2);
        String arrow = from < to ? "-" + label + line + ">" : "<" + line + label + "-";
        StringBuilder rails = new StringBuilder(
                ("|" + " ".repeat(COLUMN - 1)).repeat(parties.size()).stripTrailing());
        int left = Math.min(from, to) + 1;
        return rails.replace(left, left + room, arrow).toString();
    }

    /** Cut at a word's end, where there is one. */
    private static String shortened(String label, int most) {
        if (label.length() <= most) {
            return label;
        }
        int space = label.lastIndexOf(' ', most);
        return label.substring(0, space > 0 ? space : most).replaceAll(",$", "");
    }
}
