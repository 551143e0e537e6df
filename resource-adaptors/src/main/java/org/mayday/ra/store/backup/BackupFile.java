package org.mayday.ra.store.backup;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.SizedOctets;
import org.mayday.ims.auth.Octets;

/**
 * The form of a backup: a first line, then deflated rows, then the SHA-256 of both. A row is the name of its table and its
 * tagged values, and an empty name ends them.
 */
public final class BackupFile {
    static final int BUFFER = 1 << 16;

    private static final String TITLE = "Mayday backup, format ";
    private static final byte[] FIRST_LINE = (TITLE + "1\n").getBytes(StandardCharsets.US_ASCII);
    private static final int CHECKSUM = 32;

    private BackupFile() {}

    /** Writes rows. The file is whole only after {@link #finish}. */
    static final class Writer implements AutoCloseable {
        private final DigestOutputStream summed;
        private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        private final DeflaterOutputStream packed;
        private final DataOutputStream out;

        Writer(OutputStream file) throws IOException {
            summed = new DigestOutputStream(file, Octets.sha256());
            summed.write(FIRST_LINE);
            packed = new DeflaterOutputStream(summed, deflater, BUFFER);
            out = new DataOutputStream(new BufferedOutputStream(packed, BUFFER));
        }

        void row(String table, @Nullable Object... values) throws IOException {
            out.writeUTF(table);
            out.writeByte(values.length);
            for (Object value : values) {
                if (value instanceof Number) {
                    out.writeByte('J');
                    out.writeLong(((Number) value).longValue());
                } else if (value instanceof String) {
                    out.writeByte('S');
                    SizedOctets.write(((String) value).getBytes(StandardCharsets.UTF_8), out);
                } else if (value instanceof byte[]) {
                    out.writeByte('B');
                    SizedOctets.write((byte[]) value, out);
                } else {
                    out.writeByte(value == null ? 'N' : (Boolean) value ? 'T' : 'F');
                }
            }
        }

        void finish() throws IOException {
            out.writeUTF("");
            out.flush();
            packed.finish();
            summed.on(false);
            summed.write(summed.getMessageDigest().digest());
            summed.flush();
        }

        @Override
        public void close() {
            deflater.end();
        }
    }

    /** Gives each row of a file that has been verified. */
    static void read(Path file, BiConsumer<String, List<@Nullable Object>> rows) throws IOException {
        try (DataInputStream raw = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER));
                DataInputStream in =
                        new DataInputStream(new BufferedInputStream(new InflaterInputStream(raw), BUFFER))) {
            raw.readFully(new byte[FIRST_LINE.length]);
            for (String table = in.readUTF(); !table.isEmpty(); table = in.readUTF()) {
                List<@Nullable Object> values = new ArrayList<>();
                for (int left = in.readByte(); left > 0; left--) {
                    values.add(value(in));
                }
                rows.accept(table, values);
            }
        }
    }

    private static @Nullable Object value(DataInputStream in) throws IOException {
        byte tag = in.readByte();
        switch (tag) {
            case 'J':
                return in.readLong();
            case 'S':
                return new String(SizedOctets.read(in), StandardCharsets.UTF_8);
            case 'B':
                return SizedOctets.read(in);
            default:
                return tag == 'N' ? null : Boolean.valueOf(tag == 'T');
        }
    }

    /** Throws {@link BackupException} unless the file is a whole backup, as it was written. */
    public static void verify(Path file) throws IOException {
        long left = Files.size(file) - CHECKSUM - FIRST_LINE.length;
        MessageDigest sum = Octets.sha256();
        byte[] buffer = new byte[BUFFER];
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            byte[] first = Arrays.copyOf(buffer, Math.max(in.read(buffer, 0, FIRST_LINE.length), 0));
            if (!new String(first, StandardCharsets.US_ASCII).startsWith(TITLE)) {
                throw new BackupException("the file is no Mayday backup");
            }
            sum.update(first);
            for (; left > 0; left -= Math.min(left, BUFFER)) {
                in.readFully(buffer, 0, (int) Math.min(left, BUFFER));
                sum.update(buffer, 0, (int) Math.min(left, BUFFER));
            }
            if (in.read(buffer) != CHECKSUM || !Arrays.equals(sum.digest(), Arrays.copyOf(buffer, CHECKSUM))) {
                throw new BackupException("the backup is cut short or has been altered");
            }
            if (!Arrays.equals(first, FIRST_LINE)) {
                throw BackupException.tooNew("a format");
            }
        }
    }
}
