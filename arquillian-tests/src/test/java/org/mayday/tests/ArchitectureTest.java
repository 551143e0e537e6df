package org.mayday.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each part may use. */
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
        String[] packages = Stream.of(above.split(" "))
                .map(name -> "org.mayday." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.mayday." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    @Test
    void sbbsSeeOnlyTheTypesOfTheAdaptors() {
        noClasses()
                .that()
                .resideInAPackage("org.mayday.sbb..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "gov.nist..", "org.mobicents..", "org.jdiameter..", "io.netty..", "io.vertx..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("ResourceAdaptor")
                .check(CLASSES);
    }
}
