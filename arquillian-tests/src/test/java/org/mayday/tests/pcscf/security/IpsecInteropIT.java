package org.mayday.tests.pcscf.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.ops.Main;
import org.mayday.tests.support.Program;

/**
 * TS 33.203 with a real kernel. Many build machines take no ESP states, so node and handset run in a User-Mode Linux
 * guest, once for all these tests; guest.sh has the steps. The keys are those of Milenage test set 1.
 */
class IpsecInteropIT {
    private static final String K = "465b5ce8b199b49faa5f0a2ee238a6bc";
    private static final String OPC = "cd63cb71954a9f4e48a5994e37a02baf";
    private static final String IDENTITY = "001010000000001@ims.mnc001.mcc001.3gppnetwork.org";

    private static Path folder;

    @BeforeAll
    static void runGuest() throws Exception {
        folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "guest-");
        Path profiles = Files.createDirectory(folder.resolve("profiles"));
        Map<String, String> tables = Map.of(
                "network", "name,homePlmns\ndefault,001-01",
                "ecscf", "name,hopWaitMillis\ndefault,20000",
                "emergency-numbers", "name,number\ngeneral,112",
                "psaps", "name,uri\nonly,sip:127.0.0.1:5090;transport=udp",
                "routes", "name,match,psaps\nall,default,only",
                "subscribers",
                        "name,publicIds,auth,k,opc\n" + IDENTITY + ",sip:" + IDENTITY + " tel:+15550100,aka," + K + ","
                                + OPC);
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(profiles.resolve(table.getKey() + ".csv"), table.getValue());
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Djava.io.tmpdir=/run";
        Files.writeString(
                folder.resolve("mayday"),
                "exec '%s' %s -cp '%s' %s \"$@\"\n"
                        .formatted(java, options, System.getProperty("java.class.path"), Main.class.getName()));
        Program.resource(folder, "waiting-psap.xml");
        Path init = Program.resource(folder, "guest.sh");
        assertThat(init.toFile().setExecutable(true)).isTrue();
        try (Program guest = new Program(
                folder,
                "linux.uml",
                "mem=2G",
                "rootfstype=hostfs",
                "rootflags=/",
                "rw",
                "con=null",
                "con0=null,fd:1",
                "uml_dir=" + folder,
                "init=" + init)) {
            guest.awaitEnd(Duration.ofMinutes(10));
        }
    }

    private static String result(String file) throws IOException {
        assertThat(folder.resolve(file)).as(() -> "see the logs in " + folder).exists();
        return Files.readString(folder.resolve(file), ISO_8859_1);
    }

    private static List<String> tshark(String filter, String field, String... options) throws Exception {
        List<Object> command = new ArrayList<>(
                List.of("tshark", "-n", "-r", "radio.pcapng", "-Y", filter, "-T", "fields", "-e", field));
        Stream.of(options).forEach(option -> command.addAll(List.of("-o", option)));
        try (Program reader = new Program(folder, command.toArray())) {
            return reader.succeeded()
                    .lines()
                    .filter(line -> !line.startsWith("Running as user"))
                    .toList();
        }
    }

    private static long established(String states) throws IOException {
        return result(states).lines().filter(line -> line.contains("proto esp")).count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp.json", "tcp6.json"})
    void aHandsetRegistersAndCallsOverEsp(String call) throws IOException {
        assertThat(result(call)).contains("\"answered\":true", "emergency registration was accepted", "200 to BYE");
    }

    @Test
    void theProtectedPortsShowNothingButEsp() throws Exception {
        assertThat(tshark("esp", "esp.spi")).hasSizeGreaterThan(12);
        assertThat(tshark("!esp and (udp or tcp) and !(udp.port == 5060 or tcp.port == 5060)", "frame.number"))
                .isEmpty();
        assertThat(tshark("sip and !esp", "sip.CSeq.method")).containsOnly("REGISTER");
        assertThat(tshark("sip.auth.ck or sip.auth.ik", "frame.number")).isEmpty();
    }

    @Test
    void tsharkDecryptsTheCallWithTheKeysFromAka() throws Exception {
        String nonce =
                tshark("ip and sip.Status-Code == 401", "sip.auth.nonce").get(0).replace("\"", "");
        AkaKeys keys =
                Milenage.ofHex(K, OPC).keys(AkaNonce.parse(nonce).orElseThrow().rand());
        String association =
                "uat:esp_sa:\"IPv4\",\"*\",\"*\",\"*\",\"AES-CBC [RFC3602]\",\"0x%s\",\"HMAC-SHA-1-96 [RFC2404]\",\"0x%s00000000\""
                        .formatted(Octets.hex(keys.ck()), Octets.hex(keys.ik()));
        String[] options = {"esp.enable_encryption_decode:TRUE", "esp.enable_authentication_check:TRUE", association};
        assertThat(tshark("ip and esp.icv_good == 1 and sip.Method", "sip.Method", options))
                .containsSubsequence("REGISTER", "INVITE", "ACK", "BYE");
        assertThat(result("psap.log")).contains("P-Asserted-Identity: <tel:+15550100>");
    }

    @Test
    void aPacketWithTheWrongKeyGetsNothing() throws IOException {
        assertThat(result("wrong-key.json")).contains("\"answered\":true", "The BYE got no response.");
        assertThat(result("states-after-wrong-key.txt")).containsPattern("failed [1-9]");
    }

    @Test
    void afterACrashOnlyTheSetsOnRecordRemain() throws IOException {
        assertThat(established("states-before-crash.txt")).isEqualTo(12);
        assertThat(established("states-after-crash.txt")).isEqualTo(8);
    }

    @Test
    void anUnprotectedCallGoesThroughButIsNotTheRegisteredUsers() throws IOException {
        assertThat(result("unprotected.json")).contains("\"answered\":true");
        String psap = result("psap.log");
        assertThat(psap.substring(psap.lastIndexOf("INVITE urn:"))).doesNotContain("15550100");
    }
}
