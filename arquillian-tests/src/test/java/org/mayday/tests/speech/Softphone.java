package org.mayday.tests.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.media.Sound;
import org.mayday.tests.support.Program;

/** A baresip with one codec, which plays a tone, answers by itself, and writes what it hears to a file. */
final class Softphone implements AutoCloseable {
    private static final int WAV_HEADER_OCTETS = 44;

    final Program program;
    private final Path folder;
    private final int rate;

    /** The codec is such as {@code AMR-WB/16000}. The wrapper's words go before the command. */
    Softphone(Path folder, InetSocketAddress listen, String account, String codec, int hertz, Object... wrapper)
            throws IOException {
        this.folder = Files.createDirectories(folder);
        rate = Integer.parseInt(codec.substring(codec.indexOf('/') + 1));
        Files.writeString(folder.resolve("config"), """
            sip_listen %s
            net_interface %s
            dns_server 127.0.0.1:%d
            audio_source ausine,%d
            audio_player aubridge,nowhere
            audio_alert aubridge,nowhere
            ausrc_srate 48000
            ausrc_channels 2
            snd_path %s
            module_path /usr/lib/baresip/modules
            module stdio.so
            module g711.so
            module amr.so
            module ausine.so
            module aubridge.so
            module sndfile.so
            module_tmp account.so
            module_app menu.so
            """.formatted(
                HostPort.of(listen), listen.getHostString(), FreePorts.next().getPort(), hertz, folder));
        Files.writeString(folder.resolve("accounts"), account + ";answermode=auto;audio_codecs=" + codec + "/1\n");
        program = new Program(
                folder,
                Stream.concat(Stream.of(wrapper), Stream.of("baresip", "-4", "-f", folder))
                        .toArray());
        program.awaitOutput("baresip is ready");
    }

    /** Waits until the current call has brought half a second of that tone, and forgets what was heard. */
    void awaitTone(int hertz) throws IOException {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(recordings())
                        .as(program.output())
                        .anySatisfy(file -> assertThat(
                                        read(file).lengthOfTone(hertz).toMillis())
                                .isGreaterThanOrEqualTo(500)));
        for (Path file : recordings()) {
            Files.delete(file);
        }
    }

    private List<Path> recordings() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith("-dec.wav")).toList();
        }
    }

    /** The header gets its length only when the call ends. */
    private Sound read(Path file) throws IOException {
        byte[] wav = Files.readAllBytes(file);
        int length = Math.max(wav.length - WAV_HEADER_OCTETS, 0);
        AudioFormat format = new AudioFormat(rate, Short.SIZE, 1, true, false);
        return Sound.of(new AudioInputStream(
                new ByteArrayInputStream(wav, WAV_HEADER_OCTETS, length), format, length / Short.BYTES));
    }

    @Override
    public void close() {
        program.close();
    }
}
