package org.mayday.container;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.slee.EventTypeID;
import javax.slee.UnrecognizedEventException;
import javax.slee.facilities.TraceLevel;
import javax.slee.management.DeploymentException;
import javax.slee.resource.ActivityFlags;
import javax.slee.resource.ActivityHandle;
import javax.slee.resource.FireableEventType;
import javax.slee.resource.SleeEndpoint;
import javax.slee.resource.StartActivityException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.container.fixture.CallbackLog;
import org.mayday.container.fixture.ScriptEvent;
import org.mayday.container.fixture.ScriptedSbbBase;
import org.mayday.container.fixture.StubAdaptor;

/** A container, and a small unit in two files whose descriptors a test may edit. */
abstract class ContainerTestBase {
    static final String UNIT =
            "<!DOCTYPE deployable-unit PUBLIC '-//Sun Microsystems, Inc.//DTD JAIN SLEE Deployable Unit 1.1//EN' 'unit.dtd'><deployable-unit>%s</deployable-unit>";

    final List<String> journal = CallbackLog.ENTRIES;
    final ByteArrayOutputStream trace = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    EmbeddedSlee slee;

    @BeforeEach
    void start() throws DeploymentException {
        journal.clear();
        ScriptedSbbBase.afterRollback = sbb -> {};
        slee = EmbeddedSlee.start(new SleeConfiguration(
                storeUrl(),
                new Properties(),
                folder.resolve("work"),
                List.of(ScriptEvent.class.getPackageName()),
                TraceLevel.INFO,
                new PrintStream(trace, true, StandardCharsets.UTF_8)));
    }

    @AfterEach
    void stop() {
        slee.close();
    }

    String storeUrl() {
        return "jdbc:h2:file:" + folder.resolve("store");
    }

    void deploy() throws Exception {
        deploy(UnaryOperator.identity());
    }

    void deploy(UnaryOperator<String> edit) throws Exception {
        slee.deploy(unit(
                "core.jar",
                edit,
                "event-jar",
                "profile-spec-jar",
                "resource-adaptor-type-jar",
                "resource-adaptor-jar",
                "deploy-config"));
        slee.deploy(unit("services.jar", edit, "sbb-jar", "service"));
    }

    Path unit(String name, UnaryOperator<String> edit, String... descriptors) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        StringBuilder parts = new StringBuilder();
        for (String descriptor : descriptors) {
            byte[] xml = edit.apply(resource(descriptor)).getBytes(StandardCharsets.UTF_8);
            if (descriptor.endsWith("-jar")) {
                entries.put(descriptor, zip(Map.of("META-INF/" + descriptor + ".xml", xml)));
                parts.append("<jar>" + descriptor + "</jar>");
            } else {
                entries.put("META-INF/" + descriptor + ".xml", xml);
                parts.append(descriptor.equals("service") ? "<service-xml>META-INF/service.xml</service-xml>" : "");
            }
        }
        entries.put("META-INF/deployable-unit.xml", UNIT.formatted(parts).getBytes(StandardCharsets.UTF_8));
        return Files.write(folder.resolve(name), zip(entries));
    }

    private static String resource(String descriptor) throws IOException {
        try (InputStream in = ContainerTestBase.class.getResourceAsStream("/unit/" + descriptor + ".xml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static SleeEndpoint endpoint() {
        return StubAdaptor.context.getSleeEndpoint();
    }

    static ActivityHandle activity(String name) throws StartActivityException {
        ActivityHandle handle = new StubAdaptor.Handle(name);
        endpoint().startActivity(handle, handle, ActivityFlags.REQUEST_ENDED_CALLBACK);
        return handle;
    }

    static FireableEventType stepType() throws UnrecognizedEventException {
        return StubAdaptor.context.getEventLookupFacility().getFireableEventType(new EventTypeID("Step", "test", "1"));
    }

    /** Returns when the event has been routed. */
    void fire(ActivityHandle activity, String convergenceName, ScriptEvent.Script script) throws Exception {
        endpoint().fireEvent(activity, stepType(), new ScriptEvent(convergenceName, script), null, null);
        slee.census();
    }
}
