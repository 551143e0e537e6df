package org.mayday.profiles.csv;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a text file, with the encoding that they turn out to have. */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final int NO_BREAK_SPACE = 0xA0;
    private static final int NON_WESTERN_RUN = 4;

    private final byte[] bytes;
    private final Charset charset;
    private final boolean guessed;

    public TextFile(byte[] bytes) {
        this(bytes, null);
    }

    /** A declared encoding counts unless the bytes show themselves to be Unicode. */
    public TextFile(byte[] bytes, @Nullable Charset declared) {
        this.bytes = bytes;
        Optional<Charset> unicode = wideUnicode();
        boolean utf8 =
                !unicode.isPresent() && (decodesAs(StandardCharsets.UTF_8) || (declared == null && isMostlyUtf8()));
        boolean believed = declared != null && !unicode.isPresent() && !utf8 && decodesAs(declared);
        Charset legacy = believed ? Objects.requireNonNull(declared) : WINDOWS;
        this.charset = unicode.orElse(utf8 ? StandardCharsets.UTF_8 : legacy);
        this.guessed = !unicode.isPresent() && !utf8 && !believed;
    }

    /** The text from its start, without a byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Whether the file is no Unicode and names no encoding, so that the Western code page was assumed. */
    public boolean encodingGuessed() {
        return guessed;
    }

    /** Western text has its accented letters among plain ones; other scripts have whole words of them. */
    boolean looksWestern() {
        int run = 0;
        for (int i = 0; i < bytes.length && run < NON_WESTERN_RUN; i++) {
            run = bytes[i] < 0 && octet(i) != NO_BREAK_SPACE ? run + 1 : 0;
        }
        return run < NON_WESTERN_RUN;
    }

    /** The same bytes, said to be in that encoding. */
    public TextFile in(Charset declared) {
        return new TextFile(bytes, declared);
    }

    /** At most so many characters from the start. */
    public String start(int most) {
        char[] start = new char[most];
        try (Reader in = open()) {
            return new String(start, 0, Math.max(in.read(start), 0));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    public int size() {
        return bytes.length;
    }

    /** No fewer than the file has lines, in any of the encodings. */
    int maxLines() {
        int feeds = 0;
        int loneReturns = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n') {
                feeds++;
            } else if (bytes[i] == '\r' && octet(i + 1) != '\n') {
                loneReturns++;
            }
        }
        return feeds + loneReturns + 1;
    }

    /** What the file is, if it is one of the binary forms that get mistaken for CSV. */
    Optional<String> binaryKind() {
        if (startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            return Optional.of("a workbook or archive");
        }
        return startsWith(0x1F, 0x8B) ? Optional.of("compressed with gzip") : Optional.empty();
    }

    /** By the byte-order mark, or by the zero bytes of the ASCII letters that a table begins with. */
    private Optional<Charset> wideUnicode() {
        if (octet(0) > 0 && octet(2) == 0 && octet(3) == 0 && (octet(1) == 0 || octet(1) == 0xFE)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(0, 0)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(0xFF, 0xFE) || octet(1) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return startsWith(0xFE, 0xFF) || octet(0) == 0 ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** Then the odd byte is damage, to be refused in its row, and no sign of a code page. */
    private boolean isMostlyUtf8() {
        long balance = 0;
        try (Reader text =
                new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (c > 0x7F) {
                    balance += c == REPLACEMENT ? -1 : 1;
                }
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return balance > 0 || startsWith(0xEF, 0xBB, 0xBF);
    }

    private boolean decodesAs(Charset candidate) {
        CharBuffer ignored = CharBuffer.allocate(8192);
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), candidate.newDecoder())) {
            while (reader.read(ignored) >= 0) {
                ignored.clear();
            }
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private boolean startsWith(int... octets) {
        return IntStream.range(0, octets.length).allMatch(i -> octet(i) == octets[i]);
    }

    private int octet(int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
}
