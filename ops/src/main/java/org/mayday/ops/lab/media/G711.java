package org.mayday.ops.lab.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sdp.SdpMedia;

/** The two laws of G.711, with their payload types (RFC 3551 6). */
public enum G711 {
    PCMA(8),
    PCMU(0);

    /** The JDK's encoder turns the very loudest samples into silence. */
    private static final int LOUDEST = 32_124;

    final int payloadType;

    G711(int payloadType) {
        this.payloadType = payloadType;
    }

    static Optional<G711> ofPayloadType(int type) {
        return Arrays.stream(values()).filter(law -> law.payloadType == type).findFirst();
    }

    /** The first that a description's audio names. */
    public static Optional<G711> firstIn(String sdp) {
        return SdpMedia.audioOf(sdp).stream()
                .flatMap(audio -> audio.formats().stream())
                .flatMap(format -> ofPayloadType(format.payloadType).stream())
                .findFirst();
    }

    /** A session description of one audio stream at that address. */
    static String describe(InetSocketAddress address, G711... laws) {
        String connection = (address.getAddress() instanceof Inet6Address ? "IN IP6 " : "IN IP4 ")
                + IpLiteral.format(address.getAddress());
        String types = Arrays.stream(laws).map(law -> " " + law.payloadType).collect(Collectors.joining());
        List<String> lines =
                new ArrayList<>(List.of("v=0", "o=- 1 1 " + connection, "s=-", "c=" + connection, "t=0 0"));
        lines.addAll(List.of("m=audio " + address.getPort() + " RTP/AVP" + types, "b=AS:80"));
        Arrays.stream(laws).forEach(law -> lines.add("a=rtpmap:" + law.payloadType + " " + law + "/8000"));
        return String.join("\r\n", lines) + "\r\n";
    }

    byte[] encode(Sound sound) {
        return convert(sound.limitedTo(LOUDEST).stream(), format());
    }

    Sound decode(byte[] octets) {
        AudioInputStream coded = new AudioInputStream(new ByteArrayInputStream(octets), format(), octets.length);
        return Sound.ofPcm(convert(coded, Sound.FORMAT));
    }

    private AudioFormat format() {
        AudioFormat.Encoding law = this == PCMA ? AudioFormat.Encoding.ALAW : AudioFormat.Encoding.ULAW;
        return new AudioFormat(law, Sound.RATE, Byte.SIZE, 1, 1, Sound.RATE, false);
    }

    private static byte[] convert(AudioInputStream from, AudioFormat to) {
        try (AudioInputStream converted = AudioSystem.getAudioInputStream(to, from)) {
            return converted.readAllBytes();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
