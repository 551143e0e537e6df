package org.mayday.ra.diameter.base;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdiameter.api.Avp;
import org.jdiameter.api.AvpDataException;
import org.jdiameter.api.AvpSet;
import org.jdiameter.client.impl.parser.ElementParser;

/** The AVPs of a message or of a grouped AVP. One that is malformed reads as absent. */
public final class Avps {
    private static final ElementParser PARSER = new ElementParser();

    private final AvpSet set;

    Avps(AvpSet set) {
        this.set = set;
    }

    public Avps add(AvpType type, byte[] octets) {
        set.addAvp(type.code, octets, type.vendor, type.mandatory, false);
        return this;
    }

    public Avps add(AvpType type, String text) {
        return add(type, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds an Unsigned32 or Enumerated. */
    public Avps add(AvpType type, long number) {
        return add(type, PARSER.int32ToBytes((int) number));
    }

    /** Adds an Address, which begins with its family. */
    public Avps add(AvpType type, InetAddress address) {
        return add(type, PARSER.addressToBytes(address));
    }

    /** Adds a grouped AVP and returns its content, to be filled. */
    public Avps addGroup(AvpType type) {
        return new Avps(set.addGroupedAvp(type.code, type.vendor, type.mandatory, false));
    }

    public List<byte[]> all(AvpType type) {
        List<byte[]> values = new ArrayList<>();
        for (Avp avp : set) {
            if (avp.getCode() == type.code && avp.getVendorId() == type.vendor) {
                values.add(dataOf(avp));
            }
        }
        return values;
    }

    /** jDiameter takes any empty AVP for a group, and prints a stack trace unless it has been opened as one. */
    private static byte[] dataOf(Avp avp) {
        try {
            if (avp.getRaw().length == 0) {
                avp.getGrouped();
            }
            return avp.getRawData();
        } catch (AvpDataException impossible) {
            throw new IllegalStateException("cannot read the empty AVP " + avp.getCode(), impossible);
        }
    }

    public Optional<byte[]> octets(AvpType type) {
        return all(type).stream().findFirst();
    }

    public Optional<String> text(AvpType type) {
        return octets(type).map(value -> new String(value, StandardCharsets.UTF_8));
    }

    public List<String> texts(AvpType type) {
        return all(type).stream()
                .map(value -> new String(value, StandardCharsets.UTF_8))
                .collect(Collectors.toList());
    }

    public List<Long> numbers(AvpType type) {
        return all(type).stream()
                .filter(value -> value.length == Integer.BYTES)
                .map(value -> Integer.toUnsignedLong(ByteBuffer.wrap(value).getInt()))
                .collect(Collectors.toList());
    }

    public Optional<Long> number(AvpType type) {
        return numbers(type).stream().findFirst();
    }

    /** Whether any AVP of the type has this value. */
    public boolean has(AvpType type, long value) {
        return numbers(type).contains(value);
    }

    public List<Avps> groups(AvpType type) {
        List<Avps> groups = new ArrayList<>();
        all(type).forEach(value -> decode(value).ifPresent(groups::add));
        return groups;
    }

    private static Optional<Avps> decode(byte[] group) {
        try {
            return Optional.of(new Avps(PARSER.decodeAvpSet(padded(group))));
        } catch (IOException | AvpDataException | NegativeArraySizeException malformed) {
            return Optional.empty();
        }
    }

    /** The parser of jDiameter never returns from a last AVP that lacks its padding. */
    private static byte[] padded(byte[] octets) {
        return Arrays.copyOf(octets, (octets.length + 3) & ~3);
    }
}
