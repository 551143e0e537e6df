package org.mayday.ops.lab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ops.lab.FreePorts;

class VoiceTest {
    /** The loudest positive sample and the silence of each law, from the tables of G.711. */
    @ParameterizedTest
    @CsvSource({"PCMA, aad5", "PCMU, 80ff"})
    void codesAsG711Does(G711 law, String octets) {
        assertThat(law.encode(new Sound(new short[] {32_767, 0})))
                .isEqualTo(HexFormat.of().parseHex(octets));
    }

    @Test
    void anEchoBringsTheToneBack() {
        try (Echo echo = new Echo(FreePorts.LOOPBACK);
                Voice voice = new Voice(FreePorts.LOOPBACK)) {
            assertThat(voice.play(
                            Sound.tone(400),
                            echo.answer(voice.describe(G711.PCMU, G711.PCMA)).orElseThrow()))
                    .isTrue();
            await().until(() -> voice.report().sound().lengthOfTone(400).toMillis() >= 100);
            assertThat(voice.report().sound().lengthOfTone(1000)).isZero();
            assertThat(voice.report().describe()).startsWith("PCMU: ").endsWith("0 lost. Sound was heard.");
        }
    }

    @Test
    void lossIsCountedAcrossTheWrapAndSilenceIsNotHeard() {
        Reception reception = new Reception();
        ByteBuffer silence = ByteBuffer.wrap(G711.PCMA.encode(new Sound(new short[160])));
        for (int sequence : new int[] {65_534, 65_533, 1, 0, 4}) {
            reception.add(new RtpPacket(8, sequence, 0, 7, silence));
        }
        assertThat(List.of(reception.received(), reception.lost())).containsExactly(5L, 3L);
        assertThat(reception.hasHeard()).isFalse();
    }

    @Test
    void aStereoFileOfAnotherRateIsConverted(@TempDir Path folder) throws IOException {
        // Played at twice its rate as two channels, the tone of 250 Hz becomes one of 1000 Hz.
        byte[] pcm = Sound.tone(250).pcm();
        AudioFormat stereo = new AudioFormat(16_000, 16, 2, true, false);
        Path file = folder.resolve("stereo.wav");
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(pcm), stereo, 4000),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        assertThat(Sound.read(file).lengthOfTone(1000).toMillis()).isBetween(220L, 260L);
    }

    @Test
    void contributorsAnExtensionAndPaddingAreNoPayload() {
        byte[] datagram = HexFormat.of()
                .parseHex("b1880102" + "00000003" + "00000004" + "00000005" + "bede0001ffffffff" + "aabb" + "0002");
        RtpPacket packet = RtpPacket.parse(datagram).orElseThrow();
        assertThat(packet)
                .isEqualTo(new RtpPacket(
                        8, 258, 3, 4, ByteBuffer.wrap(HexFormat.of().parseHex("aabb"))));
    }

    @Property(seed = "14")
    void whatIsReadAsRtpCanBeWrittenAndReadAgain(@ForAll byte[] datagram) {
        Optional<RtpPacket> packet = RtpPacket.parse(datagram);
        assertThat(packet.flatMap(read -> RtpPacket.parse(read.toBytes()))).isEqualTo(packet);
    }
}
