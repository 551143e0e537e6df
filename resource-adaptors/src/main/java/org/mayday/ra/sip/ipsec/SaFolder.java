package org.mayday.ra.sip.ipsec;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ra.common.Alarms;

/** A file for each established set, without its keys. Sets live in one host's kernel, so the shared store is no place. */
final class SaFolder {
    private static final int FORMAT = 1;

    private final Path folder;

    SaFolder(Path folder) {
        this.folder = folder;
    }

    void write(SaSet set, long expiry) throws IOException {
        Path draft = Files.createDirectories(folder).resolve("draft");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(draft))) {
            out.writeByte(FORMAT);
            out.writeLong(expiry);
            set.writeTo(out);
        }
        Files.move(draft, fileOf(set), StandardCopyOption.ATOMIC_MOVE);
    }

    void delete(SaSet set) throws IOException {
        Files.deleteIfExists(fileOf(set));
    }

    /** Each set with its expiry. One that cannot be read is dropped, with an alarm: its handset registers again. */
    Map<SaSet, Long> read(Alarms alarms) throws IOException {
        Map<SaSet, Long> sets = new LinkedHashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Files.createDirectories(folder), "*.set")) {
            for (Path file : files) {
                try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
                    if (in.readByte() != FORMAT) {
                        throw new IOException("unknown format");
                    }
                    long expiry = in.readLong();
                    sets.put(SaSet.readFrom(in), expiry);
                } catch (IOException damaged) {
                    alarms.raiseTransient(
                            "store.unreadable",
                            "ipsec",
                            file + " cannot be read (" + damaged + ")",
                            "its handset must register again",
                            "check the disk");
                    Files.deleteIfExists(file);
                }
            }
        }
        return sets;
    }

    private Path fileOf(SaSet set) {
        return folder.resolve(set.id() + ".set");
    }
}
