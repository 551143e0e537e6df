package org.mayday.tests.node.failure;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.slee.Sbb;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.matcher.ElementMatchers;
import org.mayday.du.Units;
import org.mayday.sbb.pipeline.Step;

/** The built unit, with a switch woven into each step and event handler that makes it throw or hang once. */
final class FaultyUnit {
    private static final String PROPERTY = "mayday.test.fault";
    private static final String SBBS = "org/mayday/sbb/";

    private FaultyUnit() {}

    /** The next call of that method on an object of that class fails. */
    static void arm(String className, String method, boolean hangs) {
        System.setProperty(PROPERTY, className + " " + method + " " + hangs);
    }

    static boolean isArmed() {
        return System.getProperty(PROPERTY) != null;
    }

    static boolean isArmed(String className) {
        return System.getProperty(PROPERTY, "").startsWith(className + " ");
    }

    /** Its code is copied into the woven methods, so it may use nothing of the tests. */
    @Advice.OnMethodEnter
    static void fail(@Advice.This Object self, @Advice.Origin("#m") String method) {
        String[] fault = System.getProperty(PROPERTY, "").split(" ");
        boolean meant = fault.length == 3
                && method.equals(fault[1])
                && self.getClass().getSimpleName().startsWith(fault[0]);
        if (meant && System.clearProperty(PROPERTY) != null) {
            while (Boolean.parseBoolean(fault[2]) && !Thread.interrupted()) {
                LockSupport.park();
            }
            throw new IllegalStateException("an injected fault");
        }
    }

    static Path build() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "faulty-");
            return Files.write(folder.resolve(Units.core().getFileName()), woven(Files.readAllBytes(Units.core())));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] woven(byte[] jar) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar));
                ZipOutputStream out = new ZipOutputStream(changed)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(woven(entry.getName(), in.readAllBytes()));
            }
        }
        return changed.toByteArray();
    }

    private static byte[] woven(String name, byte[] content) throws IOException, ClassNotFoundException {
        if (name.endsWith(".jar") && name.contains("mayday")) {
            return woven(content);
        }
        if (!name.startsWith(SBBS) || !name.endsWith(".class") || name.endsWith("package-info.class")) {
            return content;
        }
        Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'));
        if (type.isInterface() || !(Step.class.isAssignableFrom(type) || Sbb.class.isAssignableFrom(type))) {
            return content;
        }
        return new ByteBuddy()
                .redefine(type)
                .visit(Advice.to(FaultyUnit.class)
                        .on(ElementMatchers.isPublic().and(ElementMatchers.nameMatches("apply|resume|on[A-Z].*"))))
                .make()
                .getBytes();
    }
}
