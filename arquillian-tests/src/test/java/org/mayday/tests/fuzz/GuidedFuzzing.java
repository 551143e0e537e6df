package org.mayday.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mayday.ims.sdp.SdpMedia;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.media.RelayReplies;

/** Jazzer's way into the parsers. The first octet of an input chooses the parser, and the rest is what it reads. */
public final class GuidedFuzzing {
    private static final ImsFuzzTest IMS = new ImsFuzzTest();
    private static final String KML =
            "<kml><Placemark><name>a</name><ExtendedData><Data name='psaps'><value>north</value></Data>"
                    + "</ExtendedData><Polygon><outerBoundaryIs><coordinates>1,1 2,1 2,2 1,1</coordinates></outerBoundaryIs></Polygon></Placemark></kml>";
    private static final String PRJ =
            "PROJCS[\"a\",GEOGCS[\"b\",DATUM[\"c\",SPHEROID[\"d\",6378137,298.25],TOWGS84[1,2,3]],PRIMEM[\"e\",0],"
                    + "UNIT[\"f\",0.0174532925199433]],PROJECTION[\"Albers\"],PARAMETER[\"Standard_Parallel_1\",30],UNIT[\"g\",1]]";
    private static final String SIMS =
            "IMSI,MSISDN,Ki,OP\n001010000000001,15550100001,%1$s,%1$s\n".formatted("ab".repeat(16));

    /** Reads an input, and throws only for a fault of ours. */
    private interface Parser {
        void read(String input) throws Exception;
    }

    private record Target(Parser parser, List<String> seeds) {}

    private static final List<Target> TARGETS = List.of(
            new Target(IMS::messages, List.of(Corpus.invite())),
            new Target(
                    IMS::headerValues,
                    Corpus.OPTIONAL_HEADERS.stream()
                            .map(line -> line.split(": ", 2)[1])
                            .toList()),
            new Target(
                    IMS::locations, Corpus.PLACES.stream().map(Corpus::presence).toList()),
            new Target(GuidedFuzzing::sdp, List.of(Corpus.SDP)),
            new Target(GuidedFuzzing::diameter, List.of(diameterSeed())),
            new Target(
                    text -> RelayReplies.read(Mutator.octets(text)),
                    List.of(
                            "d6:result2:ok3:sdp3:v=04:tagsd1:ad6:mediasld4:type5:audio7:streamsld5:statsd7:packetsi5eeeeeeeee")),
            new Target(
                    GuidedFuzzing::file,
                    Stream.concat(
                                    FilesFuzzTest.FILES.entrySet().stream()
                                            .map(file -> file.getKey() + " " + file.getValue()),
                                    Stream.of(
                                            "map " + KML,
                                            "sims " + SIMS,
                                            "cells gNB ID,gnbBits,cell,lat,lon\n1,24,2,48,11\n"))
                            .toList()),
            new Target(GuidedFuzzing::system, List.of(PRJ)));

    private GuidedFuzzing() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length > 0) {
            TARGETS.get(Math.floorMod(input[0], TARGETS.size()))
                    .parser()
                    .read(new String(input, 1, input.length - 1, ISO_8859_1));
        }
    }

    static List<byte[]> seeds() {
        return IntStream.range(0, TARGETS.size())
                .boxed()
                .flatMap(target ->
                        TARGETS.get(target).seeds().stream().map(seed -> Mutator.octets((char) (int) target + seed)))
                .toList();
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] folder) throws IOException {
        for (byte[] seed : seeds()) {
            Files.write(Files.createTempFile(Files.createDirectories(Path.of(folder[0])), "seed", ""), seed);
        }
    }

    private static void sdp(String text) {
        for (SdpMedia media : SdpMedia.allOf(text)) {
            media.formats();
            media.address();
            media.rtcpPort();
            media.bandwidth("AS");
            media.codecLines();
        }
    }

    private static String diameterSeed() {
        DiameterMessage message =
                DiameterMessage.sessionRequest(258, 16_777_236, "session", new Origin("a.example", "example"));
        return new String(
                message.answer(new Origin("b.example", "example"), 2001).encode(), ISO_8859_1);
    }

    private static void diameter(String text) {
        try {
            DiameterMessage.decode(Mutator.octets(text))
                    .answer(new Origin("a.example", "example"), 2001)
                    .encode();
        } catch (IOException malformed) {
            Objects.requireNonNull(malformed.getMessage());
        }
    }

    private static void file(String text) {
        String[] nameAndContent = text.split(" ", 2);
        FilesFuzzTest.readOrRefuse(nameAndContent[0], Mutator.octets(nameAndContent[nameAndContent.length - 1]));
    }

    private static void system(String wkt) {
        file("boundaries " + FilesFuzzTest.FILES.get("boundaries").replace("\"EPSG:4326\"", Json.encode(wkt)));
    }
}
