package org.mayday.ops.cli.client;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Writes a GeoPackage's geometry, which is a header and then WKB, as GeoJSON. */
final class GeoPackageGeometry {
    private static final int HEADER = 8;
    private static final int FLAGS_AT = 3;

    /** By the three bits of the flags that say which ordinates the header's envelope has. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

    private GeoPackageGeometry() {}

    /** What is no polygon gets only its type, by which the import names it. */
    static void write(byte @Nullable [] blob, JsonGenerator json) throws IOException {
        json.writeStartObject();
        Optional<Geometry> geometry = read(blob);
        if (blob != null) {
            json.writeStringField(
                    "type", geometry.map(Geometry::getGeometryType).orElse("curved or damaged geometry"));
        }
        if (geometry.isPresent() && geometry.get() instanceof Polygonal) {
            json.writeFieldName("coordinates");
            writeCoordinates(geometry.get(), json);
        }
        json.writeEndObject();
    }

    private static Optional<Geometry> read(byte @Nullable [] blob) {
        if (blob == null || blob.length < HEADER || blob[0] != 'G' || blob[1] != 'P') {
            return Optional.empty();
        }
        try {
            int start = HEADER + ENVELOPE_BYTES[(blob[FLAGS_AT] >> 1) & 7];
            return Optional.of(new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length)));
        } catch (ParseException | IllegalArgumentException | StackOverflowError unreadable) {
            // JTS has no limit on collections within collections.
            return Optional.empty();
        }
    }

    private static void writeCoordinates(Geometry geometry, JsonGenerator json) throws IOException {
        json.writeStartArray();
        if (geometry instanceof Polygon polygon) {
            writeCoordinates(polygon.getExteriorRing(), json);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                writeCoordinates(polygon.getInteriorRingN(hole), json);
            }
        } else if (geometry instanceof LineString ring) {
            for (Coordinate point : ring.getCoordinates()) {
                json.writeArray(new double[] {point.x, point.y}, 0, 2);
            }
        } else {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                writeCoordinates(geometry.getGeometryN(part), json);
            }
        }
        json.writeEndArray();
    }
}
