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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.afp");

    /** From the top down. Those in one string do not depend on each other either. */
    private static final List<String> ORDER = List.of(
            "cli",
            "html log",
            "report",
            "",
            "diagnosis quadratic",
            "formulation",
            "engine paper",
            "pump tree learning lattice",
            "heuristics.lns",
            "heuristics.dive presolve cuts",
            "heuristics.routing core.propagation",
            "core",
            "core.completion symmetry",
            "core.structure naming memory");

    @Test
    void aPackageDependsOnlyOnThoseBelowIt() {
        List<String> above = new ArrayList<>();
        for (String row : ORDER) {
            List<String> names = Arrays.stream(row.split(" "))
                    .map(name -> name.isEmpty() ? "dev.afp" : "dev.afp." + name)
                    .toList();
            above.addAll(names);
            for (String name : names) {
                String[] others =
                        above.stream().filter(other -> !other.equals(name)).toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(others)
                        .check(PRODUCT);
            }
        }
    }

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
                                "dev.afp", "dev.afp.model", "dev.afp.lp", "dev.afp.io", "dev.afp.html", "dev.afp.log"))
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
