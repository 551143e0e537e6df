package org.mayday.ims.sdp;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;

/** One m-line of an SDP body (RFC 8866), with the lines that belong to it. */
public final class SdpMedia {
    private static final Pattern M_LINE = Pattern.compile("m=(\\S+) +(\\d{1,5})(?:/\\d+)? +(\\S+).*");
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\d{1,9}(?!\\d)");
    private static final List<String> DIRECTIONS =
            Arrays.asList("a=sendrecv", "a=sendonly", "a=recvonly", "a=inactive");
    private static final Pattern PAYLOAD_TYPE = Pattern.compile("\\d{1,3}");
    private static final int MAX_MEDIA = 32;
    private static final int MAX_PORT = 65_535;

    public final String type;
    public final int port;
    public final String protocol;
    private final List<String> session;
    private final List<String> lines = new ArrayList<>();

    /** An m-line that cannot be read keeps its place, as one that was rejected. */
    private SdpMedia(String mLine, List<String> session) {
        Matcher parts = M_LINE.matcher(mLine);
        boolean valid = parts.matches() && Integer.parseInt(parts.group(2)) <= MAX_PORT;
        this.type = valid ? parts.group(1).toLowerCase(Locale.ROOT) : "";
        this.port = valid ? Integer.parseInt(parts.group(2)) : 0;
        this.protocol = valid ? parts.group(3).toUpperCase(Locale.ROOT) : "";
        this.session = session;
        lines.add(mLine);
    }

    public static List<SdpMedia> allOf(String sdp) {
        List<String> session = new ArrayList<>();
        List<SdpMedia> media = new ArrayList<>();
        for (String untrimmed : sdp.split("[\r\n]+", -1)) {
            String line = untrimmed.trim();
            if (line.startsWith("m=")) {
                media.add(new SdpMedia(line, session));
            } else {
                (media.isEmpty() ? session : media.get(media.size() - 1).lines).add(line);
            }
        }
        return media.subList(0, Math.min(media.size(), MAX_MEDIA));
    }

    /** The first audio stream that is not rejected. */
    public static Optional<SdpMedia> audioOf(String sdp) {
        return allOf(sdp).stream()
                .filter(media -> media.type.equals("audio") && media.port != 0)
                .findFirst();
    }

    /** The payload types in the order of the m-line, without those whose encoding is not known. */
    public List<RtpFormat> formats() {
        return Arrays.stream(lines.get(0).split(" +", -1))
                .skip(3)
                .filter(word -> PAYLOAD_TYPE.matcher(word).matches())
                .map(this::format)
                .filter(format -> !format.encoding.isEmpty())
                .collect(Collectors.toList());
    }

    private RtpFormat format(String payloadType) {
        String encoding = text("a=rtpmap:" + payloadType + " ").orElse(staticEncoding(payloadType));
        return new RtpFormat(
                Integer.parseInt(payloadType),
                encoding,
                text("a=fmtp:" + payloadType + " ").orElse(""));
    }

    /** RFC 3551 6. */
    private static String staticEncoding(String payloadType) {
        switch (payloadType) {
            case "0":
                return "PCMU/8000";
            case "8":
                return "PCMA/8000";
            case "9":
                return "G722/8000";
            default:
                return "";
        }
    }

    private Optional<String> text(String prefix) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .findFirst()
                .map(line -> line.substring(prefix.length()).trim());
    }

    /** Empty for a host name, and for the null address of a call on hold. */
    public Optional<InetAddress> address() {
        return ownThenSessions()
                .filter(line -> line.startsWith("c="))
                .findFirst()
                .flatMap(line -> IpLiteral.parse(line.substring(line.lastIndexOf(' ') + 1)))
                .filter(address -> !address.isAnyLocalAddress());
    }

    public boolean sends() {
        return direction().equals("a=sendrecv") || direction().equals("a=sendonly");
    }

    public boolean receives() {
        return direction().equals("a=sendrecv") || direction().equals("a=recvonly");
    }

    public boolean isTcp() {
        return protocol.startsWith("TCP");
    }

    public boolean isRtp() {
        return protocol.contains("RTP/");
    }

    public boolean multiplexesRtcp() {
        return lines.contains("a=rtcp-mux");
    }

    /** RFC 3605, or else the next port. */
    public int rtcpPort() {
        return (int) Math.min(MAX_PORT, number("a=rtcp:").orElse(port + 1L));
    }

    /** The value of {@code b=AS}, {@code b=RR} or {@code b=RS}. */
    public Optional<Long> bandwidth(String modifier) {
        return number("b=" + modifier + ":");
    }

    /** The lines for Codec-Data, without what other AVPs carry (TS 29.214 5.3.7), and without SRTP keys. */
    public String codecLines() {
        return lines.stream()
                .filter(line -> line.startsWith("m=") || line.startsWith("a=") || line.startsWith("b="))
                .filter(line -> !DIRECTIONS.contains(line)
                        && !line.matches("b=(?:AS|RR|RS):.*|a=(?:crypto|key-mgmt|ice-pwd):.*"))
                .collect(Collectors.joining("\n"));
    }

    private String direction() {
        return ownThenSessions().filter(DIRECTIONS::contains).findFirst().orElse("a=sendrecv");
    }

    private Stream<String> ownThenSessions() {
        return Stream.concat(lines.stream(), session.stream());
    }

    private Optional<Long> number(String prefix) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line ->
                        LEADING_NUMBER.matcher(line.substring(prefix.length()).trim()))
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(digits -> Long.valueOf(digits.group()));
    }
}
