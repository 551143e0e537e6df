package org.mayday.ops.cli;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.handset.CallPlan;
import org.mayday.ops.lab.handset.CallResult;
import org.mayday.ops.lab.handset.Handset;
import org.mayday.ops.lab.media.G711;
import org.mayday.ops.lab.media.Sound;
import org.mayday.ops.lab.media.VoiceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Places one test call as a handset. */
@Command(
        name = "call",
        description =
                "Places one test emergency call through any P-CSCF. Exits with 0 only if a PSAP answered and was heard.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "1:No PSAP answered.",
            "2:An option is wrong.",
            "5:The registration failed.",
            "6:No sound was heard."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  mayday call --pcscf 127.0.0.1:5060 --cell 001-01-105217",
            "  MAYDAY_PASSWORD=... mayday call --pcscf 127.0.0.1:5060 --json \\",
            "      --register emergency --imsi 001010000000001 --position 48.1,11.6"
        })
public final class CallCommand implements Callable<Integer> {
    private static final int REGISTRATION_FAILED = 5;
    private static final int SOUND_FAILED = 6;

    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    CallOptions options = new CallOptions();

    @Option(names = "--record", paramLabel = "FILE", description = "Writes what was heard, as a WAV file.")
    @Nullable
    Path recording;

    @Option(names = "--json", description = "Prints the result as JSON.")
    boolean json;

    @Override
    public Integer call() {
        CommandSpec spec = Objects.requireNonNull(command);
        CallPlan plan = options.plan(spec.commandLine());
        record(Sound.NONE, spec);
        Ladder ladder = new Ladder();
        CallResult result = Handset.call(plan, ladder, "P-CSCF");
        PrintWriter out = spec.commandLine().getOut();
        out.println(json ? toJson(result, ladder).encode() : toText(result, ladder));
        out.flush();
        result.voice().ifPresent(voice -> record(voice.sound(), spec));
        return exitCodeOf(result);
    }

    /** It is first called before the call, so that a bad path rings nobody. */
    private void record(Sound sound, CommandSpec spec) {
        try {
            if (recording != null) {
                sound.writeWav(recording);
            }
        } catch (IOException failure) {
            throw new ParameterException(spec.commandLine(), "--record: cannot write " + failure.getMessage());
        }
    }

    private static int exitCodeOf(CallResult result) {
        if (!result.answered()) {
            return ExitCode.SOFTWARE;
        }
        if (result.registrationFailed()) {
            return REGISTRATION_FAILED;
        }
        return result.voice().map(VoiceReport::heard).orElse(true) ? ExitCode.OK : SOUND_FAILED;
    }

    private static JsonObject toJson(VoiceReport voice) {
        return new JsonObject()
                .put("codec", voice.codec().map(G711::name).orElse(null))
                .put("sent", voice.sent())
                .put("received", voice.received())
                .put("lost", voice.lost())
                .put("heard", voice.heard());
    }

    private static String toText(CallResult result, Ladder ladder) {
        List<String> lines = new ArrayList<>(List.of(ladder.toString()));
        result.steps().forEach(step -> lines.add(step.replaceAll("\\p{Cc}", "?")));
        result.millisToRinging().ifPresent(millis -> lines.add("Time to ringing: " + millis + " ms."));
        lines.add(result.answered() ? "A PSAP answered." : "No PSAP answered.");
        return String.join("\n", lines);
    }

    private static JsonObject toJson(CallResult result, Ladder ladder) {
        JsonArray messages = new JsonArray();
        for (Ladder.Rung rung : ladder.rungs()) {
            messages.add(new JsonObject()
                    .put("millis", rung.millis())
                    .put("from", rung.from())
                    .put("to", rung.to())
                    .put("message", rung.label()));
        }
        return new JsonObject()
                .put("answered", result.answered())
                .put("status", result.status())
                .put("callId", result.callId())
                .put(
                        "millisToRinging",
                        result.millisToRinging().isPresent()
                                ? result.millisToRinging().getAsLong()
                                : null)
                .put("registrationFailed", result.registrationFailed())
                .put("sound", result.voice().map(CallCommand::toJson).orElse(null))
                .put("steps", new JsonArray(result.steps()))
                .put("messages", messages);
    }
}
