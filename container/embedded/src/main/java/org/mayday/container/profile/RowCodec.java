package org.mayday.container.profile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            while (in.available() > 0) {
                ProfileAttribute attribute = spec.attributes.get(in.readUTF());
                Object value = read(in);
                if (attribute != null) {
                    row[attribute.index()] = value;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("A stored profile of " + spec.id + " is damaged", e);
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

    private static @Nullable Object read(DataInputStream in) throws IOException {
        byte tag = in.readByte();
        return switch (tag) {
            case 'S' -> in.readUTF();
            case '[' -> readArray(in);
            case 'T' -> true;
            case 'F' -> false;
            case 'I' -> in.readInt();
            case 'J' -> in.readLong();
            case 'D' -> in.readDouble();
            case 'N' -> null;
            default -> throw new IOException("Unknown tag " + tag);
        };
    }

    private static @Nullable String[] readArray(DataInputStream in) throws IOException {
        @Nullable String[] array = new String[in.readInt()];
        for (int i = 0; i < array.length; i++) {
            array[i] = (String) read(in);
        }
        return array;
    }
}
