package org.mayday.ops.cli.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.importing.ImportOptions;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Turns the polygon layers of a GeoPackage into GeoJSON, in their own coordinate system. */
final class GeoPackage {
    /** A view can compute without end. Reading a real table takes far fewer of SQLite's steps for each byte. */
    private static final long STEPS_PER_BYTE = 100;

    private static final int STEPS_AT_ONCE = 10_000;
    private static final String LAYERS = """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            WHERE UPPER(g.geometry_type_name) NOT IN ('POINT', 'MULTIPOINT', 'LINESTRING', 'MULTILINESTRING') LIMIT 1000""";

    private record Layer(String geometryColumn, @Nullable String system) {}

    private GeoPackage() {}

    /** Each chosen layer, by its name. */
    static Map<String, byte[]> toGeoJson(String file, byte[] bytes, ImportOptions options) throws IOException {
        // From a copy, as SQLite would put its own files beside the original.
        Path folder = Files.createTempDirectory("mayday-");
        Path copy = Files.write(folder.resolve("map.gpkg"), bytes);
        try (Connection database = open(copy, bytes.length)) {
            Map<String, Layer> layers = layers(database);
            Map<String, byte[]> chosen = new TreeMap<>();
            for (String name : options.chooseLayers(layers.keySet())) {
                chosen.put(name, toGeoJson(database, name, Objects.requireNonNull(layers.get(name))));
            }
            return chosen;
        } catch (SQLException damaged) {
            throw refusal(file, "the file is no GeoPackage, or is damaged or cut short");
        } catch (BadValueException bad) {
            throw refusal(file, String.valueOf(bad.getMessage()));
        } finally {
            Files.delete(copy);
            Files.delete(folder);
        }
    }

    private static Connection open(Path file, int size) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
        database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, size);
        ProgressHandler.setHandler(database, STEPS_AT_ONCE, new ProgressHandler() {
            private long steps;

            @Override
            protected int progress() {
                steps += STEPS_AT_ONCE;
                return steps > STEPS_PER_BYTE * size ? 1 : 0;
            }
        });
        return database;
    }

    private static Map<String, Layer> layers(Connection database) throws SQLException {
        Map<String, Layer> layers = new TreeMap<>();
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery(LAYERS)) {
            while (row.next()) {
                String system =
                        "EPSG".equalsIgnoreCase(row.getString(3)) ? "EPSG:" + row.getString(4) : row.getString(5);
                boolean undefined = system == null || system.equalsIgnoreCase("undefined");
                layers.put(
                        String.valueOf(row.getString(1)),
                        new Layer(String.valueOf(row.getString(2)), undefined ? null : system));
            }
        }
        if (layers.isEmpty()) {
            throw new BadValueException("the file has no layer of polygons");
        }
        return layers;
    }

    private static byte[] toGeoJson(Connection database, String name, Layer layer) throws SQLException, IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery("SELECT * FROM \"" + name.replace("\"", "\"\"") + '"');
                JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeObjectFieldStart("crs");
            json.writeObjectFieldStart("properties");
            json.writeStringField("name", layer.system());
            json.writeEndObject();
            json.writeEndObject();
            json.writeArrayFieldStart("features");
            while (row.next()) {
                writeFeature(row, layer, json);
                if (bytes.size() > CsvImport.MAX_BYTES) {
                    throw TableTooLargeException.bytes();
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return bytes.toByteArray();
    }

    private static void writeFeature(ResultSet row, Layer layer, JsonGenerator json) throws SQLException, IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("properties");
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (!(value instanceof byte[])) {
                json.writeStringField(row.getMetaData().getColumnName(column), Objects.toString(value, ""));
            }
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        GeoPackageGeometry.write(row.getBytes(layer.geometryColumn()), json);
        json.writeEndObject();
    }

    private static InvalidTableException refusal(String file, String cause) {
        return new InvalidTableException(new Problem(file, 0, "", "", "", cause));
    }
}
