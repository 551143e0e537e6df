package org.mayday.ra.diameter.base;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jdiameter.api.AvpDataException;
import org.jdiameter.client.api.IMessage;
import org.jdiameter.client.api.parser.ParseException;
import org.jdiameter.client.impl.parser.MessageParser;
import org.jspecify.annotations.Nullable;

/** A Diameter request or answer (RFC 6733 3), as jDiameter codes it. */
public final class DiameterMessage {
    private static final MessageParser PARSER = new MessageParser();

    private static final int HEADER_OCTETS = 20;
    private static final int AVP_HEADER_OCTETS = 8;
    private static final int LENGTH_BITS = 0xFFFFFF;

    private final IMessage message;

    /** The header of an AVP whose length cannot be right. The message then holds only the AVPs before it. */
    private byte @Nullable [] failedAvp;

    private DiameterMessage(IMessage message) {
        this.message = message;
    }

    /** A request of the base protocol, which goes no further than the peer. */
    public static DiameterMessage peerRequest(int command, Origin origin) {
        DiameterMessage request = new DiameterMessage(PARSER.createEmptyMessage(command, 0));
        request.message.setRequest(true);
        origin.sign(request.avps());
        return request;
    }

    public static DiameterMessage sessionRequest(int command, long application, String sessionId, Origin origin) {
        DiameterMessage request = new DiameterMessage(PARSER.createEmptyMessage(command, application));
        request.message.setRequest(true);
        request.message.setProxiable(true);
        origin.sign(request.avps().add(BaseProtocol.SESSION_ID, sessionId));
        return request;
    }

    public static DiameterMessage decode(byte[] octets) throws IOException {
        if (octets.length % 4 != 0 || octets.length < HEADER_OCTETS) {
            throw new IOException("a message of " + octets.length + " octets is cut short or not padded");
        }
        try {
            int sound = soundLength(octets);
            byte[] readable = Arrays.copyOf(octets, sound);
            ByteBuffer.wrap(readable).putInt(0, (octets[0] << 24) | sound);
            DiameterMessage decoded = new DiameterMessage(PARSER.createMessage(readable));
            decoded.failedAvp = sound == octets.length ? null : emptied(octets, sound);
            return decoded;
        } catch (AvpDataException malformed) {
            throw new IOException("a message is malformed", malformed);
        }
    }

    /** How far the AVPs' lengths fit. jDiameter refuses the whole message for one that does not. */
    private static int soundLength(byte[] octets) {
        int at = HEADER_OCTETS;
        while (octets.length - at >= AVP_HEADER_OCTETS) {
            int word = ByteBuffer.wrap(octets).getInt(at + Integer.BYTES);
            int length = word & LENGTH_BITS;
            if (length < avpHeaderLength(word) || length > octets.length - at) {
                break;
            }
            at += (length + 3) & ~3;
        }
        return at;
    }

    /** The V flag, which is the word's sign, adds a Vendor-ID. */
    private static int avpHeaderLength(int flagsAndLength) {
        return AVP_HEADER_OCTETS + (flagsAndLength < 0 ? Integer.BYTES : 0);
    }

    /** The AVP at that place, without data. */
    private static byte[] emptied(byte[] octets, int at) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOfRange(octets, at, at + AVP_HEADER_OCTETS + Integer.BYTES));
        int word = header.getInt(Integer.BYTES);
        header.putInt(Integer.BYTES, (word & ~LENGTH_BITS) | avpHeaderLength(word));
        return Arrays.copyOf(header.array(), avpHeaderLength(word));
    }

    public boolean isMalformed() {
        return failedAvp != null;
    }

    /** The answer to a malformed request (RFC 6733 7.1.5). */
    DiameterMessage refusal(Origin origin) {
        DiameterMessage answer = answer(origin, BaseProtocol.INVALID_AVP_LENGTH);
        answer.avps().add(BaseProtocol.FAILED_AVP, Objects.requireNonNull(failedAvp));
        return answer;
    }

    /** Sets the T flag: the peer may have had this request before. */
    public DiameterMessage asRetransmission() {
        message.setReTransmitted(true);
        return this;
    }

    public boolean isRetransmission() {
        return message.isReTransmitted();
    }

    public byte[] encode() {
        try {
            return PARSER.encodeMessage(message).array();
        } catch (ParseException impossible) {
            throw new IllegalStateException("cannot encode command " + command(), impossible);
        }
    }

    /** The answer to this request, still without a result (RFC 6733 6.2). */
    public DiameterMessage answer(Origin origin) {
        DiameterMessage answer = new DiameterMessage(PARSER.createEmptyMessage(command(), application()));
        answer.message.setProxiable(message.isProxiable());
        answer.message.setHopByHopIdentifier(hopByHop());
        answer.message.setEndToEndIdentifier(message.getEndToEndIdentifier());
        Avps avps = answer.avps();
        avps().octets(BaseProtocol.SESSION_ID).ifPresent(id -> avps.add(BaseProtocol.SESSION_ID, id));
        origin.sign(avps);
        avps().all(BaseProtocol.PROXY_INFO).forEach(info -> avps.add(BaseProtocol.PROXY_INFO, info));
        return answer;
    }

    public DiameterMessage answer(Origin origin, int resultCode) {
        DiameterMessage answer = answer(origin);
        answer.avps().add(BaseProtocol.RESULT_CODE, resultCode);
        answer.message.setError(answer.isProtocolError());
        return answer;
    }

    /** Adds what a CER or CEA says of a node that has one 3GPP application. */
    public DiameterMessage withCapabilities(InetAddress address, long application) {
        return withCapabilities(address, AvpType.VENDOR_3GPP, application);
    }

    public DiameterMessage withCapabilities(InetAddress address, int vendor, long application) {
        return withCapabilities(address, Collections.singleton(new Application(vendor, application, Duration.ZERO)));
    }

    DiameterMessage withCapabilities(InetAddress address, Set<Application> applications) {
        Avps avps = avps().add(BaseProtocol.HOST_IP_ADDRESS, address)
                .add(BaseProtocol.VENDOR_ID, 0)
                .add(BaseProtocol.PRODUCT_NAME, "Mayday");
        applications.stream()
                .map(each -> each.vendor)
                .distinct()
                .forEach(vendor -> avps.add(BaseProtocol.SUPPORTED_VENDOR_ID, vendor));
        for (Application each : applications) {
            avps.addGroup(BaseProtocol.VENDOR_SPECIFIC_APPLICATION_ID)
                    .add(BaseProtocol.VENDOR_ID, each.vendor)
                    .add(BaseProtocol.AUTH_APPLICATION_ID, each.id);
        }
        return this;
    }

    public Avps avps() {
        return new Avps(message.getAvps());
    }

    public int command() {
        return message.getCommandCode();
    }

    public long application() {
        return message.getHeaderApplicationId();
    }

    public boolean isRequest() {
        return message.isRequest();
    }

    public String sessionId() {
        return avps().text(BaseProtocol.SESSION_ID).orElse("");
    }

    public long hopByHop() {
        return message.getHopByHopIdentifier();
    }

    public void setHopByHop(int id) {
        message.setHopByHopIdentifier(Integer.toUnsignedLong(id));
    }

    public long endToEnd() {
        return message.getEndToEndIdentifier();
    }

    void setEndToEnd(long id) {
        message.setEndToEndIdentifier(id);
    }

    /** The Result-Code, or else the Experimental-Result-Code, or else 0. */
    public long result() {
        return avps().number(BaseProtocol.RESULT_CODE)
                .orElseGet(() -> experimentalResult().orElse(0L));
    }

    public Optional<Long> experimentalResult() {
        return avps().groups(BaseProtocol.EXPERIMENTAL_RESULT).stream()
                .findFirst()
                .flatMap(result -> result.number(BaseProtocol.EXPERIMENTAL_RESULT_CODE));
    }

    public boolean isSuccess() {
        return result() / 1000 == 2;
    }

    /** Whether the request did not reach a server that could take it, so that another peer is worth trying. */
    public boolean isProtocolError() {
        return result() / 1000 == 3;
    }
}
