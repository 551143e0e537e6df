package org.mayday.ra.media;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Bencoding, of strings, numbers, lists and dictionaries. What it reads can claim no more memory than it has octets. */
public final class Bencode {
    private static final int DEEPEST = 32;

    private final byte[] octets;
    private int at;

    private Bencode(byte[] octets, int at) {
        this.octets = octets;
        this.at = at;
    }

    public static byte[] encode(JsonObject dictionary) {
        Buffer out = Buffer.buffer();
        write(dictionary, out);
        return out.getBytes();
    }

    private static void write(Object value, Buffer out) {
        if (value instanceof JsonObject) {
            out.appendString("d");
            for (Map.Entry<String, Object> entry : (JsonObject) value) {
                write(entry.getKey(), out);
                write(entry.getValue(), out);
            }
            out.appendString("e");
        } else if (value instanceof JsonArray) {
            out.appendString("l");
            ((JsonArray) value).forEach(item -> write(item, out));
            out.appendString("e");
        } else if (value instanceof Number) {
            out.appendString("i" + value + "e");
        } else {
            byte[] text = value.toString().getBytes(StandardCharsets.ISO_8859_1);
            out.appendString(text.length + ":").appendBytes(text);
        }
    }

    /** The dictionary that begins at an offset. Each octet of a string becomes one character. */
    public static JsonObject decode(byte[] octets, int offset) throws IOException {
        Object value = new Bencode(octets, offset).value(0);
        if (!(value instanceof JsonObject)) {
            throw new IOException("it is no dictionary");
        }
        return (JsonObject) value;
    }

    private Object value(int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("it is nested too deeply");
        }
        if (skip('i')) {
            return numberUpTo('e');
        }
        if (skip('l')) {
            JsonArray list = new JsonArray();
            while (!skip('e')) {
                list.add(value(depth + 1));
            }
            return list;
        }
        if (skip('d')) {
            JsonObject dictionary = new JsonObject();
            while (!skip('e')) {
                dictionary.put(string(), value(depth + 1));
            }
            return dictionary;
        }
        return string();
    }

    private String string() throws IOException {
        long length = numberUpTo(':');
        if (length < 0 || length > octets.length - at) {
            throw new IOException("a string is cut short");
        }
        at += (int) length;
        return new String(octets, at - (int) length, (int) length, StandardCharsets.ISO_8859_1);
    }

    private long numberUpTo(char end) throws IOException {
        int start = at;
        while (!skip(end)) {
            at++;
        }
        try {
            return Long.parseLong(new String(octets, start, at - 1 - start, StandardCharsets.ISO_8859_1));
        } catch (NumberFormatException malformed) {
            throw new IOException("a number is malformed", malformed);
        }
    }

    private boolean skip(char expected) throws IOException {
        if (at >= octets.length) {
            throw new IOException("it is cut short");
        }
        boolean found = octets[at] == expected;
        at += found ? 1 : 0;
        return found;
    }
}
