package org.mayday.container;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import javax.slee.facilities.TraceLevel;

/**
 * What the host decides for a container.
 *
 * @param storeUrl the JDBC URL of the database that keeps the profiles
 * @param storeProperties what its driver needs besides, such as a password and time-outs
 * @param workFolder where deployable units are unpacked while they are deployed
 * @param sharedPackages packages that components load from the host, in preference to their own copies
 * @param traceLevel the least severe level that is written
 * @param traceOutput where trace lines go
 */
public record SleeConfiguration(
        String storeUrl,
        Properties storeProperties,
        Path workFolder,
        List<String> sharedPackages,
        TraceLevel traceLevel,
        PrintStream traceOutput) {
    /** Shares the drivers and Flyway, so that the container and the components use one H2 engine, and traces to stdout from INFO up. */
    public static SleeConfiguration of(String storeUrl, Properties storeProperties, Path workFolder) {
        return new SleeConfiguration(
                storeUrl,
                storeProperties,
                workFolder,
                List.of("org.h2", "org.postgresql", "org.flywaydb"),
                TraceLevel.INFO,
                System.out);
    }

    public SleeConfiguration tracing(TraceLevel level, PrintStream output) {
        return new SleeConfiguration(storeUrl, storeProperties, workFolder, sharedPackages, level, output);
    }
}
