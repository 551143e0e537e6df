package org.mayday.profiles.importing;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.table.InvalidTableException;

/** A zip file: a workbook, a Shapefile or a KMZ. One that is too large is refused before any of it is kept. */
final class ZipArchive {
    private static final int MOST_ENTRIES = 1000;

    /** XML takes about four times the room of CSV. */
    private static final long MOST_UNPACKED = 4L * CsvImport.MAX_BYTES;

    private final InputFile file;
    private final Map<String, Long> sizes = new TreeMap<>();

    /** What is done with the open archive. */
    interface Work<T> {
        T in(ZipFile zip) throws IOException;
    }

    ZipArchive(InputFile file) {
        this.file = file;
        if (directoryEntries(file.bytes) > 2 * MOST_ENTRIES) {
            throw tooManyEntries();
        }
        read(this::measure);
    }

    /** Counted by their signatures, as the library would first make an object of each. */
    private static int directoryEntries(byte[] bytes) {
        int count = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) {
                count++;
            }
        }
        return count;
    }

    private long measure(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MOST_ENTRIES) {
            throw tooManyEntries();
        }
        if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MOST_UNPACKED) {
            throw TableTooLargeException.bytes();
        }
        for (ZipArchiveEntry entry : entries) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw file.refusal("the archive has a password; pack it without one");
            }
            CRC32 sum = new CRC32();
            try (InputStream content = new CheckedInputStream(zip.getInputStream(entry), sum)) {
                // The directory may understate the size.
                boolean whole = InputFile.measure(content, entry.getSize()) == entry.getSize();
                if (!whole || sum.getValue() != entry.getCrc() || sizes.put(entry.getName(), entry.getSize()) != null) {
                    throw new IOException("an entry is not as the directory says");
                }
            }
        }
        return unpackedSize();
    }

    /** By the archive's directory, as streaming writers leave the sizes out of each entry. */
    <T> T read(Work<T> work) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes))
                .get()) {
            return work.in(zip);
        } catch (TableTooLargeException | InvalidTableException refused) {
            throw refused;
        } catch (IOException | RuntimeException | LinkageError damaged) {
            // A LinkageError comes from a compression method whose library is absent.
            throw file.refusal("the workbook or archive is damaged or cut short; save it again");
        }
    }

    long unpackedSize() {
        return sizes.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The names that match in any letter case, without the shadow files that macOS adds. */
    List<String> names(String regex) {
        Pattern wanted = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
        return sizes.keySet().stream()
                .filter(name -> wanted.matcher(name).matches() && !name.matches("(?s)(?:.*/)?\\._.*"))
                .collect(Collectors.toList());
    }

    byte[] content(String name) {
        long size = sizes.getOrDefault(name, 0L);
        HeapLimit.require(size);
        return read(zip -> {
            byte[] whole = new byte[(int) size];
            try (DataInputStream in = new DataInputStream(zip.getInputStream(zip.getEntry(name)))) {
                in.readFully(whole);
            }
            return whole;
        });
    }

    private InvalidTableException tooManyEntries() {
        return file.refusal("the archive holds more than " + MOST_ENTRIES + " files");
    }
}
