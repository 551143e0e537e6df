package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Transport;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.lab.TlsContexts;
import org.mayday.ops.lab.handset.CallPlan;
import org.mayday.ops.lab.handset.CallResult;
import org.mayday.ops.lab.handset.Handset;
import org.mayday.ops.lab.handset.HandsetUser;

/** Lab handsets that each register for an emergency, call, and hang up. SIPp has no security agreement. */
final class RegisteredCallers {
    /** After each round, and once at the start: the milliseconds to ringing of each call that went as it should. */
    static final String RESULT = "ringing";

    private static final int USERS = 500;
    private static final String K = "01".repeat(16);
    private static final String OPC = "02".repeat(16);
    private static final String PASSWORD = "benchmark";
    private static final Duration HOLD = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofSeconds(8);
    private static final Plmn HOME = Plmn.parse("001-01").orElseThrow();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final InetSocketAddress pcscf;
    private final CallPlan.Security security;
    private int next;

    private RegisteredCallers(InetSocketAddress pcscf, CallPlan.Security security) {
        this.pcscf = pcscf;
        this.security = security;
    }

    /** Takes the feature and the P-CSCF, and for TLS its address and certificate. Each line of input is a rate and seconds. */
    public static void main(String[] arguments) throws IOException, GeneralSecurityException {
        CallPlan.Security security = switch (NodeFeature.valueOf(arguments[0])) {
            case TLS ->
                new CallPlan.Tls(
                        address(arguments[2]), TlsContexts.trusting(Files.readAllBytes(Path.of(arguments[3]))));
            case IPSEC -> new CallPlan.Esp(Cipher.AES_CBC);
            default -> new CallPlan.Plain();
        };
        RegisteredCallers callers = new RegisteredCallers(address(arguments[1]), security);
        callers.place(1, 0);
        Scanner rounds = new Scanner(System.in, UTF_8);
        while (rounds.hasNextInt()) {
            callers.place(rounds.nextInt(), rounds.nextInt());
        }
        System.exit(0);
    }

    private static InetSocketAddress address(String text) {
        HostPort parsed = HostPort.parse(text).orElseThrow();
        return new InetSocketAddress(parsed.host(), parsed.port());
    }

    static String subscribers() {
        StringBuilder csv = new StringBuilder("name,publicIds,auth,k,opc,password\n");
        for (int user = 0; user < USERS; user++) {
            csv.append("%1$s,sip:%1$s,aka,%2$s,%3$s,\n".formatted(identity("aka", user), K, OPC));
            csv.append("%1$s,sip:%1$s,digest,,,%2$s\n".formatted(identity("digest", user), PASSWORD));
        }
        return csv.toString();
    }

    private static String identity(String scheme, int user) {
        return scheme + user + "@" + Testbed.DOMAIN;
    }

    private void place(int rate, int seconds) throws IOException {
        List<CompletableFuture<CallResult>> calls = new ArrayList<>();
        long start = System.nanoTime();
        while (calls.size() < rate * seconds) {
            long wait = start + TimeUnit.SECONDS.toNanos(calls.size()) / rate - System.nanoTime();
            if (wait > 0) {
                LockSupport.parkNanos(wait);
            } else {
                CallPlan plan = plan(next++ % USERS);
                calls.add(CompletableFuture.supplyAsync(() -> Handset.call(plan, new Ladder(), "node"), threads));
            }
        }
        List<String> ringing = calls.stream()
                .map(CompletableFuture::join)
                .filter(call -> call.answered() && !call.registrationFailed())
                .map(call -> Long.toString(call.millisToRinging().orElseThrow()))
                .toList();
        Files.move(Files.write(Path.of(RESULT + ".part"), ringing), Path.of(RESULT));
    }

    private CallPlan plan(int user) {
        boolean byDigest = security instanceof CallPlan.Tls;
        String identity = identity(byDigest ? "digest" : "aka", user);
        HandsetUser.Secret secret = byDigest
                ? new HandsetUser.Password(PASSWORD)
                : new HandsetUser.Aka(new Usim(Milenage.ofHex(K, OPC), 0));
        return new CallPlan(
                pcscf,
                Transport.UDP,
                security,
                Sim.numbered(HOME, user).imei(),
                CallPlan.Within.EMERGENCY,
                Optional.of(new HandsetUser(Testbed.DOMAIN, identity, "sip:" + identity, secret)),
                ServiceUrn.SOS.toString(),
                new CallPlan.Location(Optional.of(LabHandset.inCell(1)), Optional.empty(), Optional.empty()),
                Optional.empty(),
                HOLD,
                PATIENCE,
                CallPlan.Extras.NONE);
    }
}
