package org.mayday.ops.demo;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Plmn;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.handset.CallPlan;
import org.mayday.ops.lab.handset.HandsetUser;
import org.mayday.ops.lab.media.Sound;
import org.mayday.ops.lab.media.VoiceReport;

/**
 * One call of the demo, and how it should end.
 *
 * @param atPcrf what the PCRF knows of the handset
 * @param nrCell if the handset is on 5G, its cell, which only the PCF knows; the identities are then the PCF's too
 * @param mustSee the start of a message's label that the ladder must show
 * @param callback the number that the PSAP must be given, or the empty string if it must get no identity
 */
record Scenario(
        String title,
        Sim sim,
        CallPlan.Within within,
        HandsetUser.Secret secret,
        EpsIdentities atPcrf,
        OptionalLong nrCell,
        CallPlan.Location location,
        String mustSee,
        String psap,
        String callback) {

    private static final int NORTH_CELL = 105_217;
    private static final int BUSY_CELL = 105_218;
    private static final long NR_CELL = 1_638_401;
    private static final int HALL_CELL = 105_219;
    private static final String HALL = "Hall 3, level 2";

    static List<Scenario> all() {
        Sim roamer = Sim.numbered(Plmn.parse("999-70").orElseThrow(), 101);
        Sim home = Sim.numbered(DemoNetwork.HOME, 102);
        String number = roamer.msisdn().telUri();
        EpsIdentities otherDevice = new EpsIdentities(roamer.imsi(), roamer.msisdn(), home.imei());
        // The roamer's keys are never used: only its home network has them, and that is out of reach.
        HandsetUser.Secret usim = new HandsetUser.Aka(new Usim(new Milenage(new byte[16], new byte[16]), 0));
        CallPlan.Location north = in(NORTH_CELL, Optional.empty());
        return List.of(
                anonymous("A phone without a SIM dials 112", home, north, "180", "north"),
                new Scenario(
                        "A roamer gets 420, then registers by the PCRF's identities",
                        roamer,
                        CallPlan.Within.EMERGENCY,
                        usim,
                        roamer.identities(),
                        OptionalLong.empty(),
                        north,
                        "420",
                        "north",
                        number),
                new Scenario(
                        "A wrong IMEI is refused, and the call still gets through",
                        roamer,
                        CallPlan.Within.EMERGENCY,
                        new HandsetUser.None(),
                        otherDevice,
                        OptionalLong.empty(),
                        north,
                        "403",
                        "north",
                        number),
                anonymous("A busy PSAP is passed over", home, in(BUSY_CELL, Optional.empty()), "486", "south"),
                anonymous("A position beats the cell", home, in(NORTH_CELL, Position.of(48.1, 11.6)), "180", "south"),
                anonymous(
                        "A cell is a place, and the PSAP fetches it",
                        home,
                        in(HALL_CELL, Optional.empty()),
                        "HELD " + HALL,
                        "south"),
                new Scenario(
                        "On 5G the PCF says who and where the caller is",
                        home,
                        CallPlan.Within.NONE,
                        new HandsetUser.None(),
                        EpsIdentities.NONE,
                        OptionalLong.of(NR_CELL),
                        new CallPlan.Location(Optional.empty(), Optional.empty(), Optional.empty()),
                        "PATCH media",
                        "south",
                        home.msisdn().telUri()));
    }

    private static Scenario anonymous(String title, Sim sim, CallPlan.Location location, String mustSee, String psap) {
        return new Scenario(
                title,
                sim,
                CallPlan.Within.NONE,
                new HandsetUser.None(),
                EpsIdentities.NONE,
                OptionalLong.empty(),
                location,
                mustSee,
                psap,
                "");
    }

    private static CallPlan.Location in(int cell, Optional<Position> position) {
        return new CallPlan.Location(Optional.of(LabHandset.inCell(cell)), position, Optional.empty());
    }

    CallPlan plan(InetSocketAddress pcscf) {
        Optional<HandsetUser> subscriber = Optional.of(HandsetUser.of(sim.imsi(), sim.home(), secret))
                .filter(any -> within != CallPlan.Within.NONE);

        return new CallPlan(
                pcscf,
                Transport.UDP,
                new CallPlan.Plain(),
                sim.imei(),
                within,
                subscriber,
                ServiceUrn.SOS.toString(),
                location,
                Optional.of(Sound.tone(CallPlan.TONE_HERTZ)),
                Duration.ZERO,
                Duration.ofSeconds(30),
                CallPlan.Extras.NONE);
    }

    /** What is not as it should be. */
    List<String> faults(Observed call) {
        List<String> faults = new ArrayList<>();
        if (!call.result().answered() || !call.psap().equals(Optional.of(psap))) {
            faults.add("PSAP " + psap + " should have answered");
        }
        if (call.result().voice().filter(VoiceReport::heard).isEmpty()) {
            faults.add("the handset should have heard the PSAP's echo");
        }
        if (!call.saw(mustSee)) {
            faults.add("there should have been a " + mustSee);
        }
        if (call.reasons().stream()
                .noneMatch(reason -> reason.contains(call.result().callId()))) {
            faults.add("the node should have logged the call");
        }
        if (callback.isEmpty()
                ? !call.callerIdentities().isEmpty()
                : !call.callerIdentities().contains(callback)) {
            faults.add("the PSAP should have been given " + (callback.isEmpty() ? "no identity" : callback));
        }
        return faults;
    }
}
