package org.mayday.ra.sip.ipsec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Runs {@code ip -batch}. */
final class IpCommand {
    /** Debian keeps it outside an ordinary user's PATH. */
    private static final List<String> PLACES = Arrays.asList("/usr/sbin/ip", "/sbin/ip");

    private IpCommand() {}

    @SuppressWarnings("FutureReturnValueIgnored") // If the writing fails, so does the process.
    static String run(List<String> commands, boolean goOn) throws IOException {
        String program = PLACES.stream()
                .filter(place -> Files.isExecutable(Paths.get(place)))
                .findFirst()
                .orElse("ip");
        List<String> arguments = new ArrayList<>(Arrays.asList(program, "-oneline", "-batch", "-"));
        if (goOn) {
            arguments.add(1, "-force");
        }
        Process process =
                new ProcessBuilder(arguments).redirectErrorStream(true).start();
        // On another thread, since a long batch and its output could each fill a pipe.
        Thread writer = new Thread(() -> write(commands, process), "mayday-ipsec-batch");
        writer.start();
        String output = read(process.getInputStream());
        try {
            if (process.waitFor() != 0 && !goOn) {
                // An error may quote its command.
                throw new IOException(output.split("\n", 2)[0].replaceAll("0x\\p{XDigit}{16,}", "KEY"));
            }
            return output;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            process.destroy();
            throw new IOException("interrupted", e);
        }
    }

    private static void write(List<String> commands, Process process) {
        try (OutputStream in = process.getOutputStream()) {
            in.write((String.join("\n", commands) + "\n").getBytes(US_ASCII));
        } catch (IOException stoppedReading) {
            process.destroy();
        }
    }

    private static String read(InputStream out) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(out, US_ASCII))) {
            return lines.lines().collect(Collectors.joining("\n"));
        }
    }
}
