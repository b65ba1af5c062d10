package dev.afp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.afp");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void thereIsNoMutableGlobalState() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void nothingTouchesTheNetworkOrUnsafe() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "sun..", "jdk.internal..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.afp.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }

    @Test
    void everyPublicValueSaysWhatItIs() {
        assertThat(PRODUCT
                        .that(JavaClass.Predicates.resideInAnyPackage(
                                "dev.afp", "dev.afp.model", "dev.afp.lp", "dev.afp.io", "dev.afp.html"))
                        .stream()
                        .map(JavaClass::reflect))
                .filteredOn(type -> Modifier.isPublic(type.getModifiers())
                        && !type.isInterface()
                        && Arrays.stream(type.getMethods())
                                .anyMatch(method -> method.getDeclaringClass() == type
                                        && !Modifier.isStatic(method.getModifiers())))
                .hasSizeGreaterThan(30)
                .allSatisfy(type -> assertThat(type.getMethod("toString").getDeclaringClass())
                        .as(type.getName())
                        .isNotEqualTo(Object.class));
    }

    /** The results of Math's transcendental functions may differ between JVMs. */
    @Test
    void theSearchUsesStrictMath() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.afp.report")
                .should()
                .callMethod(Math.class, "exp", double.class)
                .orShould()
                .callMethod(Math.class, "log", double.class)
                .orShould()
                .callMethod(Math.class, "pow", double.class, double.class)
                .check(PRODUCT);
    }
}
