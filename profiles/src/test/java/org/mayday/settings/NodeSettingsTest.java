package org.mayday.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.Role;

class NodeSettingsTest {
    @TempDir
    Path folder;

    @Test
    void theDefaultsStayOnLoopback() {
        NodeSettings settings = NodeSettings.of(Map.of("data.dir", folder.toString()));
        assertThat(Stream.of(Role.values())
                        .flatMap(role -> settings.listen(role).stream())
                        .map(IpLiteral::withPort))
                .containsExactly("127.0.0.1:5060", "127.0.0.1:5062", "127.0.0.1:5064");
        assertThat(IpLiteral.withPort(settings.adminListen())).isEqualTo("127.0.0.1:8080");
        assertThat(settings.rxPeers()).isEmpty();
        assertThat(settings.storeUrl().address())
                .startsWith("jdbc:h2:file:" + folder.resolve("mayday") + ";WRITE_DELAY=0");
        assertThat(settings.diameterHost("ims.example")).isEqualTo("mayday.ims.example");
    }

    @Test
    void aRoleHasSeveralAddressesOrNone() {
        NodeSettings settings = NodeSettings.of(Map.of(
                "pcscf.listen", "127.0.0.1:5070  [::1]:5071", "pcscf.advertise", "p.example", "scscf.listen", "OFF"));
        assertThat(settings.listen(Role.PCSCF))
                .containsExactly(new InetSocketAddress("127.0.0.1", 5070), new InetSocketAddress("::1", 5071));
        assertThat(settings.advertise(Role.PCSCF)).hasValue(InetSocketAddress.createUnresolved("p.example", 5070));
        assertThat(settings.listen(Role.SCSCF)).isEmpty();
    }

    @Test
    void peersKeepTheirOrder() {
        NodeSettings settings = NodeSettings.of(Map.of("rx.peers", "b.example@127.0.0.2:3868 a.example@[::1]:3869"));
        assertThat(settings.rxPeers()).map(DiameterPeer::host).containsExactly("b.example", "a.example");
    }

    @ParameterizedTest
    @CsvSource({
        "pcscf.listn, 127.0.0.1:1",
        "pcscf.listen, 127.0.0.1",
        "ecscf.listen, host.example:5060",
        "admin.listen, 127.0.0.1:65536",
        "rx.peers, 127.0.0.1:3868",
        "dns.servers, [x]:53",
        "diameter.watchdogSeconds, 0",
        "warmUp.seconds, -1",
        "data.dir, /a;INIT=x"
    })
    void aMistakeIsOneLineThatNamesItsKey(String key, String value) {
        assertThatThrownBy(() -> NodeSettings.of(Map.of(key, value)))
                .isInstanceOf(InvalidSettingException.class)
                .message()
                .contains(key)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin.token", "store.url", "admin.tokn"})
    void aSecretIsNotShown(String key) {
        assertThatThrownBy(() -> NodeSettings.of(Map.of(key, "my s3cret")))
                .message()
                .contains(key)
                .doesNotContain("s3cret");
    }

    @Test
    void aWrittenFileIsPrivateAndReadsTheSame() throws IOException {
        Path file = folder.resolve("new/node.properties");
        NodeSettings.of(Map.of("admin.token", "old"))
                .with(Map.of("admin.token", "a\\b=c#"))
                .write(file);
        assertThat(NodeSettings.read(file).adminToken()).hasValue("a\\b=c#");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileFromAWindowsEditorIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("node.properties"), "rx.realm = epc.example \r\n", StandardCharsets.UTF_16);
        assertThat(NodeSettings.read(file).rxRealm()).hasValue("epc.example");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> NodeSettings.read(folder.resolve("none"))).hasMessageEndingWith("none does not exist");
    }

    @Test
    void aPeerMayHaveTlsAndARedirectHostIsADiameterUri() {
        assertThat(NodeSettings.of(Map.of("rx.peers", "pcrf.example@[::1]:5868;tls"))
                        .rxPeers()
                        .get(0)
                        .usesTls())
                .isTrue();
        assertThat(DiameterPeer.ofUri("aaas://pcrf.example").orElseThrow())
                .hasToString("pcrf.example@pcrf.example:5868;tls");
        assertThat(DiameterPeer.ofUri("aaa://pcrf.example:6666;transport=tcp;protocol=diameter")
                        .orElseThrow())
                .hasToString("pcrf.example@pcrf.example:6666");
        assertThat(DiameterPeer.ofUri("aaa://pcrf.example:66666")).isEmpty();
    }

    @Test
    void aUrlOfTheCoreIsCheckedAndItsPasswordNotShown() {
        assertThat(NodeSettings.of(Map.of("n5.pcfs", "http://127.0.0.13:7777/"))
                        .core()
                        .pcfs())
                .containsExactly("http://127.0.0.13:7777");
        assertThatThrownBy(() -> NodeSettings.of(Map.of("open5gs.smf", "127.0.0.4:9090")))
                .hasMessageContaining("is not a base URL");
        assertThatThrownBy(() -> NodeSettings.of(Map.of("n5.bsf", "http://ada:sesame@bsf")))
                .hasMessageNotContaining("sesame");
        assertThatThrownBy(() -> NodeSettings.of(Map.of("open5gs.mme", "http://mme")))
                .hasMessageContaining("need open5gs.smf");
    }
}
