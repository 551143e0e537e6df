package org.mayday.ops.bench;

import picocli.CommandLine.Command;

/** The benchmarks. Each makes its own node and peers on loopback, and touches no other. */
@Command(
        name = "bench",
        description = "Measures a node of its own on loopback. Needs Linux, SIPp and, to compare with, Kamailio.",
        subcommands = {
            CallBench.class,
            RateBench.class,
            StartBench.class,
            FloodBench.class,
            LiveCallBench.class,
            RegistrationBench.class,
            RelayBench.class,
            Soak.class
        },
        footer = {"%nExamples:", "  mayday bench calls --rate 1000", "  mayday bench soak --minutes 5"})
public final class BenchCommand {
    BenchCommand() {}
}
