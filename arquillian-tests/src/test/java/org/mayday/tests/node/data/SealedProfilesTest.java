package org.mayday.tests.node.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.management.Attribute;
import javax.management.JMX;
import javax.management.MBeanServerConnection;
import javax.management.ObjectName;
import javax.slee.management.ProfileProvisioningMBean;
import javax.slee.profile.ProfileMBean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.ops.lab.LabHandset;
import org.mayday.settings.SecretKeys;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.WithSettings;

/** With a key file the SLEE's profiles hold ciphertext, which its management clients can keep or replace. */
class SealedProfilesTest extends SubscriberTestBase {
    @RegisterExtension
    static final WithSettings SETTINGS = new WithSettings(Map.of("store.keyFile", keyFile()));

    private static String keyFile() {
        try {
            return Files.writeString(Path.of("target", "test.keys").toAbsolutePath(), "ab".repeat(32))
                    .toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    @Test
    void aRowThatIsEditedOverJmxKeepsItsSealedPassword() throws Exception {
        LabHandset ue = subscriber("digest", "");
        MBeanServerConnection server = TestSlee.current().mbeans();
        ObjectName name = JMX.newMBeanProxy(
                        server, new ObjectName(ProfileProvisioningMBean.OBJECT_NAME), ProfileProvisioningMBean.class)
                .getProfile("subscribers", ue.sim().privateIdentity());
        assertThat(List.of(server.getAttribute(name, "Password"), server.getAttribute(name, "K")))
                .allMatch(stored -> SecretKeys.isSealed((String) stored));

        ProfileMBean profile = JMX.newMBeanProxy(server, name, ProfileMBean.class);
        profile.editProfile();
        server.setAttribute(name, new Attribute("DisplayName", "Gate"));
        profile.commitProfile();
        profile.closeProfile();
        await().untilAsserted(() ->
                assertThat(node.get("/api/profiles/subscribers").body()).contains("Gate"));
        assertThat(register(ue, true, 600).toString()).contains("Gate");
    }
}
