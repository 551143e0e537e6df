package org.mayday.profiles.maps;

import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.table.BadValueException;

/** Reads an Esri Shapefile: polygons from its .shp, properties from its .dbf, and its .prj and .cpg. */
public final class Shapefile implements Layer {
    private static final int MAGIC = 9994;
    private static final int HEADER = 100;
    private static final int TYPE_AT = 32;
    private static final int BOX = 32;
    private static final int CODE_PAGE_AT = 29;
    private static final long HEAP_PER_BYTE = 12;

    /** Plain, with heights, and with measures. */
    private static final List<Integer> POLYGON_TYPES = Arrays.asList(5, 15, 25);

    private final Function<String, Optional<byte[]>> parts;
    private final @Nullable Charset charset;

    /** {@code parts} gives the file with an ending such as {@code dbf}. A charset overrides the file's own. */
    public Shapefile(Function<String, Optional<byte[]>> parts, @Nullable Charset charset) {
        this.parts = parts;
        this.charset = charset;
    }

    public static boolean looksLike(byte[] shp) {
        return shp.length >= HEADER && ByteBuffer.wrap(shp).getInt() == MAGIC;
    }

    /** True for a damaged file too, which is refused when it is read. */
    public static boolean mayHavePolygons(byte[] shp) {
        return !looksLike(shp) || POLYGON_TYPES.contains((int) shp[TYPE_AT]);
    }

    @Override
    public Optional<String> system() {
        return parts.apply("prj").map(Shapefile::text).filter(text -> !text.isEmpty());
    }

    @Override
    public void forEach(Consumer<Feature> action) {
        byte[] shp = part("shp");
        if (!looksLike(shp)) {
            throw damaged("shp");
        }
        HeapLimit.require(HEAP_PER_BYTE * shp.length);
        DBFReader table = fromDbf(() -> new DBFReader(new ByteArrayInputStream(part("dbf")), codePage(), true));
        ByteBuffer records = ByteBuffer.wrap(shp, HEADER, shp.length - HEADER);
        int count = 0;
        while (records.hasRemaining()) {
            ByteBuffer record = nextRecord(records);
            Map<String, String> properties = fromDbf(() -> nextRow(table));
            count++;
            if (!"true".equals(properties.remove("deleted"))) {
                action.accept(new Feature(properties, () -> shape(record)));
            }
        }
        if (count != table.getRecordCount()) {
            throw new BadValueException(
                    "the .shp has " + count + " shapes, and the .dbf " + table.getRecordCount() + " rows");
        }
    }

    private static ByteBuffer nextRecord(ByteBuffer records) {
        // A record's number, then its length in pairs of bytes.
        long length = records.remaining() < Long.BYTES ? -1 : 2L * (int) records.getLong();
        if (length < 0 || length > records.remaining()) {
            throw damaged("shp");
        }
        ByteBuffer record = records.slice();
        record.limit((int) length);
        records.position(records.position() + (int) length);
        return record.order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Shape shape(ByteBuffer record) {
        try {
            if (!POLYGON_TYPES.contains(record.getInt())) {
                throw Shape.noPolygon("no geometry");
            }
            record.get(new byte[BOX]);
            int ringCount = record.getInt();
            int pointCount = record.getInt();
            if (ringCount < 1 || pointCount < 1 || 4L * ringCount + 16L * pointCount > record.remaining()) {
                throw damaged("shp");
            }
            int[] starts = new int[ringCount + 1];
            Arrays.setAll(starts, ring -> ring < ringCount ? record.getInt() : pointCount);
            Coordinate[] points = new Coordinate[pointCount];
            Arrays.setAll(points, point -> new Coordinate(record.getDouble(), record.getDouble()));
            return Shape.of(Rings.toPolygons(split(points, starts)));
        } catch (BufferUnderflowException cutShort) {
            throw damaged("shp");
        }
    }

    private static List<Coordinate[]> split(Coordinate[] points, int[] starts) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int ring = 0; ring + 1 < starts.length; ring++) {
            if (starts[0] != 0 || starts[ring] >= starts[ring + 1] || starts[ring + 1] > points.length) {
                throw damaged("shp");
            }
            rings.add(Arrays.copyOfRange(points, starts[ring], starts[ring + 1]));
        }
        if (!Arrays.stream(points).allMatch(Coordinate::isValid)) {
            throw damaged("shp");
        }
        return rings;
    }

    @SuppressWarnings("JavaUtilDate") // The library gives a day as its midnight in the JVM's zone.
    private static Map<String, String> nextRow(DBFReader table) {
        Object[] values = Objects.requireNonNull(table.nextRecord());
        Map<String, String> row = new LinkedHashMap<>();
        for (int field = 0; field < values.length; field++) {
            Object value = values[field];
            if (value instanceof Date) {
                value = ((Date) value)
                        .toInstant()
                        .atZone(ZoneId.systemDefault())
                        .toLocalDate();
            }
            row.put(table.getField(field).getName(), Objects.toString(value, ""));
        }
        return row;
    }

    /** Null leaves it to the code page in the .dbf. A file that names none is tried as UTF-8. */
    private @Nullable Charset codePage() {
        String named = parts.apply("cpg").map(Shapefile::text).orElse("");
        if (charset != null || named.isEmpty()) {
            return charset != null || part("dbf")[CODE_PAGE_AT] != 0 ? charset : StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(named.replaceFirst("^(?:ISO ?)?8859-?(\\d+)$", "ISO-8859-$1")
                    .replaceFirst("^(?:65001|(?i)utf 8)$", "UTF-8")
                    .replaceFirst("^(?:ANSI |OEM )?(\\d+)$", "cp$1"));
        } catch (IllegalArgumentException unknown) {
            throw new BadValueException("the .cpg names an unknown code page; name the charset");
        }
    }

    private static <T> T fromDbf(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadValueException explained) {
            throw explained;
        } catch (RuntimeException failure) {
            throw damaged("dbf");
        }
    }

    private byte[] part(String ending) {
        return parts.apply(ending)
                .orElseThrow(() -> new BadValueException("the Shapefile lacks its ." + ending + " file"));
    }

    private static String text(byte[] file) {
        return new String(file, StandardCharsets.UTF_8).replace("\uFEFF", "").trim();
    }

    private static BadValueException damaged(String ending) {
        return new BadValueException("the Shapefile's ." + ending + " file is damaged or cut short");
    }
}
