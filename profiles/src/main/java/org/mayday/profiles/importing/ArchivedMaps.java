package org.mayday.profiles.importing;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.maps.GeoJson;
import org.mayday.profiles.maps.Kml;
import org.mayday.profiles.maps.Layer;
import org.mayday.profiles.maps.Shapefile;
import org.mayday.profiles.table.BadValueException;

/** The maps in a zip file: Shapefiles, or the KML of a KMZ, or GeoJSON. */
final class ArchivedMaps {
    private ArchivedMaps() {}

    /** Each chosen layer, by the name of its file. */
    static Map<String, Supplier<Layer>> of(InputFile file, ZipArchive archive, ImportOptions options, Draft draft) {
        Map<String, Supplier<Layer>> layers = new TreeMap<>();
        for (String name : archive.names(".*\\.shp")) {
            String stem = Pattern.quote(name.substring(0, name.length() - "shp".length()));
            Function<String, Optional<byte[]>> parts =
                    ending -> archive.names(stem + ending).stream().findFirst().map(archive::content);
            if (Shapefile.mayHavePolygons(archive.content(name))) {
                layers.put(name, () -> new Shapefile(parts, file.charset));
            }
        }
        for (String name : archive.names(".*\\.kml")) {
            layers.put(name, () -> kml(file, new TextFile(archive.content(name), file.charset), draft));
        }
        // GDAL's doc.kml only links to a file for each layer.
        if (!archive.names("layers/.*\\.kml").isEmpty()) {
            layers.remove("doc.kml");
        }
        for (String name : archive.names(".*\\.geojson")) {
            layers.put(name, () -> new GeoJson(new TextFile(archive.content(name), file.charset)));
        }
        if (layers.isEmpty()) {
            throw file.refusal(
                    "the file is an archive, but no .xlsx workbook, and holds no Shapefile of polygons, KML or"
                            + " GeoJSON; a GeoPackage needs the command mayday profile import, and a table must be .xlsx or CSV");
        }
        try {
            layers.keySet().retainAll(options.chooseLayers(layers.keySet()));
            return layers;
        } catch (BadValueException ambiguous) {
            throw file.refusal(String.valueOf(ambiguous.getMessage()));
        }
    }

    static Layer kml(InputFile file, TextFile text, Draft draft) {
        return new Kml(text, cause -> draft.leaveOut(file.name + ": " + cause));
    }
}
