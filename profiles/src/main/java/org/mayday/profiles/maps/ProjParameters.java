package org.mayday.profiles.maps;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mayday.profiles.table.BadValueException;

/** Turns WKT 1 without an EPSG code, which is what a .prj file holds, into the parameters that Proj4J takes. */
final class ProjParameters {
    private static final double RADIANS_A_DEGREE = Math.PI / 180;
    private static final double GRS_80_RADIUS = 6_378_137;
    private static final Map<String, String> PROJECTIONS = names(
            "tmerc: transverse_mercator gauss_kruger",
            "lcc: lambert_conformal_conic lambert_conformal_conic_1sp lambert_conformal_conic_2sp",
            "aea: albers albers_conic_equal_area",
            "laea: lambert_azimuthal_equal_area",
            "sterea: double_stereographic oblique_stereographic",
            "somerc: hotine_oblique_mercator_azimuth_center");
    private static final Map<String, String> PARAMETERS = names(
            "x_0: false_easting",
            "y_0: false_northing",
            "lon_0: central_meridian longitude_of_center",
            "lat_0: latitude_of_origin latitude_of_center",
            "lat_1: standard_parallel_1",
            "lat_2: standard_parallel_2",
            "k_0: scale_factor",
            "alpha: azimuth rectified_grid_angle");

    private ProjParameters() {}

    static String of(WktNode system) {
        if (system.keyword.equals("GEOGCS")) {
            return "+proj=longlat " + datum(system);
        }
        if (!system.keyword.equals("PROJCS")) {
            throw unsupported(system, "is not described as a .prj file does");
        }
        String method = system.get("PROJECTION").text(0);
        if (system.text(0).matches("(?i)WGS.*(?:Web|Pseudo).Mercator.*")) {
            return Epsg.system(3857).orElseThrow(IllegalStateException::new).parameters;
        }
        String projection = PROJECTIONS.get(method);
        Map<String, Double> values = values(system);
        // Only the Swiss form of the oblique Mercator is known.
        boolean oblique = values.containsKey("alpha") && values.remove("alpha") != 90;
        if (projection == null || oblique) {
            throw unsupported(system, "has the projection " + method);
        }
        if (projection.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
        }
        double metres = system.get("UNIT").number(1);
        values.computeIfPresent("x_0", (name, offset) -> offset * metres);
        values.computeIfPresent("y_0", (name, offset) -> offset * metres);
        values.put("to_meter", metres);
        StringJoiner all = new StringJoiner(" ").add("+proj=" + projection);
        values.forEach((name, value) ->
                all.add("+" + name + "=" + BigDecimal.valueOf(value).toPlainString()));
        return all.add(datum(system.get("GEOGCS"))).toString();
    }

    private static Map<String, Double> values(WktNode system) {
        Map<String, Double> values = new TreeMap<>();
        for (WktNode parameter : system.all("PARAMETER")) {
            String name = PARAMETERS.get(parameter.text(0));
            if (name == null) {
                throw unsupported(system, "has the parameter " + parameter.text(0));
            }
            values.put(name, parameter.number(1));
        }
        return values;
    }

    private static String datum(WktNode system) {
        boolean inDegrees = Math.abs(system.get("UNIT").number(1) - RADIANS_A_DEGREE) < 1e-9;
        if (!inDegrees || system.get("PRIMEM").number(1) != 0) {
            throw unsupported(system, "does not count degrees from Greenwich");
        }
        WktNode datum = system.get("DATUM");
        WktNode spheroid = datum.get("SPHEROID");
        String ellipsoid = "+a=" + spheroid.number(1) + " +rf=" + spheroid.number(2);
        Optional<WktNode> shift = datum.find("TOWGS84");
        if (shift.isPresent()) {
            StringJoiner numbers = new StringJoiner(",", ellipsoid + " +towgs84=", "");
            IntStream.range(0, shift.get().values.size())
                    .forEach(i -> numbers.add("" + shift.get().number(i)));
            return numbers.toString();
        }
        if (datum.text(0).matches("(?i)(?:D_)?WGS.?(?:19)?84")) {
            return "+datum=WGS84";
        }
        // A datum that is too new for the list, and on GRS 80, is within metres of WGS 84.
        String unlisted = spheroid.number(1) == GRS_80_RADIUS ? "+ellps=GRS80" : ellipsoid;
        return Epsg.ofDatum(datum.text(0))
                .map(known -> known.parameters.replace("+proj=longlat ", ""))
                .orElse(unlisted);
    }

    private static BadValueException unsupported(WktNode system, String cause) {
        return new BadValueException("the coordinate system " + system.text(0) + " " + cause + CoordinateSystem.REMEDY);
    }

    /** Each line gives Proj4J's name, then those of WKT. */
    private static Map<String, String> names(String... lines) {
        Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line : lines) {
            String[] words = line.split(":? ", -1);
            Arrays.stream(words).skip(1).forEach(word -> names.put(word, words[0]));
        }
        return names;
    }
}
