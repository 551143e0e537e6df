package org.mayday.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.Protection;

/** What each part may use, and how the sources are laid out. */
class ArchitectureTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mayday");

    @ParameterizedTest
    @CsvSource({
        "ims,       profiles settings ra sbb container ops",
        "profiles,  ra sbb container ops",
        "ra,        sbb container ops",
        "sbb,       container ops",
        "container, ims profiles settings ra sbb ops"
    })
    void aPartUsesNothingAboveIt(String part, String above) {
        noClasses()
                .that()
                .resideInAPackage("org.mayday." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(List.of(above.split(" "))))
                .check(CLASSES);
    }

    @Test
    void sbbsSeeOnlyTheTypesOfTheAdaptors() {
        noClasses()
                .that()
                .resideInAPackage("org.mayday.sbb..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.mayday.ra..").and(not(resideInAPackage("..type"))))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "gov.nist..", "org.mobicents..", "org.jdiameter..", "io.netty..", "io.vertx..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void aTypeUsesNoImplementation() {
        noClasses()
                .that()
                .resideInAPackage("org.mayday.ra..type")
                .should()
                .dependOnClassesThat(resideInAPackage("org.mayday.ra..").and(not(resideInAPackage("..type"))))
                .check(CLASSES);
    }

    @Test
    void nothingDependsOnAdmin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mayday.ra.admin..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.mayday.ra.admin..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        // Both are released names, and Protection.set() is a released method, so this one cycle has to stay.
        slices().matching("org.mayday.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(equivalentTo(Protection.class), resideInAPackage("org.mayday.ims.secagree"))
                .check(CLASSES);
    }

    @Test
    void eachPackageIsDescribed() throws IOException {
        assertThat(sources()
                        .filter(file -> file.toString().contains("/src/main/"))
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    @Test
    void noFileNameOccursTwice() throws IOException {
        assertThat(sources()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static String[] packagesOf(List<String> parts) {
        return parts.stream().map(part -> "org.mayday." + part + "..").toArray(String[]::new);
    }

    /** Of all modules. */
    private static Stream<Path> sources() throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(Path.of(".."), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skipped = folder.endsWith("target") || folder.endsWith(".git");
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                found.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
        return found.stream().filter(file -> file.toString().endsWith(".java"));
    }
}
