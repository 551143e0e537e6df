package org.mayday.container.profile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row as bytes. Values are stored by name, so a later specification may add and drop attributes. */
final class RowCodec {
    private static final List<Class<?>> PRIMITIVES = List.of(boolean.class, int.class, long.class, double.class);
    private static final List<Class<?>> OBJECTS =
            List.of(Boolean.class, Integer.class, Long.class, Double.class, String.class, String[].class);

    private RowCodec() {}

    static boolean canStore(Class<?> type) {
        return PRIMITIVES.contains(type) || OBJECTS.contains(type);
    }

    static byte[] encode(ProfileSpec spec, @Nullable Object[] row) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (ProfileAttribute attribute : spec.attributes.values()) {
                out.writeUTF(attribute.name());
                write(out, row[attribute.index()]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An attribute that was not stored is null or zero, and not the default profile's value: so it is on Restcomm. */
    static @Nullable Object[] decode(ProfileSpec spec, byte[] bytes, @Nullable Object[] blank) {
        @Nullable Object[] row = blank.clone();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            while (in.hasRemaining()) {
                ProfileAttribute attribute = spec.attributes.get(readText(in));
                Object value = read(in);
                if (attribute != null) {
                    row[attribute.index()] = value;
                }
            }
        } catch (IOException | BufferUnderflowException e) {
            throw new UncheckedIOException("A stored profile of " + spec.id + " is damaged", new IOException(e));
        }
        return row;
    }

    private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
        if (value instanceof String text) {
            out.writeByte('S');
            out.writeUTF(text);
        } else if (value instanceof String[] array) {
            out.writeByte('[');
            out.writeInt(array.length);
            for (String element : array) {
                write(out, element);
            }
        } else if (value instanceof Boolean flag) {
            out.writeByte(flag ? 'T' : 'F');
        } else if (value instanceof Integer number) {
            out.writeByte('I');
            out.writeInt(number);
        } else if (value instanceof Long number) {
            out.writeByte('J');
            out.writeLong(number);
        } else if (value instanceof Double number) {
            out.writeByte('D');
            out.writeDouble(number);
        } else {
            out.writeByte('N');
        }
    }

    private static @Nullable Object read(ByteBuffer in) throws IOException {
        byte tag = in.get();
        return switch (tag) {
            case 'S' -> readText(in);
            case '[' -> readArray(in);
            case 'T' -> true;
            case 'F' -> false;
            case 'I' -> in.getInt();
            case 'J' -> in.getLong();
            case 'D' -> in.getDouble();
            case 'N' -> null;
            default -> throw new IOException("Unknown tag " + tag);
        };
    }

    /** As {@link DataInputStream#readUTF}, which takes several times as long for ASCII. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
    private static String readText(ByteBuffer in) throws IOException {
        int length = in.getChar();
        int start = in.position();
        int bits = 0;
        for (int i = 0; i < length; i++) {
            bits |= in.get();
        }
        return bits >= 0
                ? new String(in.array(), start, length, ISO_8859_1)
                : new DataInputStream(new ByteArrayInputStream(in.array(), start - 2, length + 2)).readUTF();
    }

    private static @Nullable String[] readArray(ByteBuffer in) throws IOException {
        @Nullable String[] array = new String[in.getInt()];
        for (int i = 0; i < array.length; i++) {
            array[i] = (String) read(in);
        }
        return array;
    }
}
