package io.headway.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may depend only on those before it. A package belongs to the longest entry that it lies under. */
    private static final List<String> LAYERS = List.of(
            "engine.model",
            "engine.route",
            "engine.lp",
            "engine.search",
            "engine.pricing",
            "engine.master",
            "engine.tree",
            "engine",
            "api",
            "travel",
            "fleet",
            "request",
            "execution",
            "planning",
            "exchange",
            "simulation",
            "app");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.headway");

    private static int layerOf(JavaClass type) {
        return LAYERS.stream()
                .filter(layer -> (type.getPackageName() + ".").startsWith("io.headway." + layer + "."))
                .max(Comparator.comparingInt(String::length))
                .map(LAYERS::indexOf)
                .orElse(-1);
    }

    @Test
    void packagesDependOnlyOnEarlierOnes() {
        assertThat(PRODUCT).isNotEmpty().allMatch(type -> layerOf(type) >= 0, "lies in a layer");
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void theEngineUsesNoFramework() {
        classes()
                .that()
                .resideInAPackage("io.headway.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("io.headway.engine..", "java..", "org.jspecify..", "com.sun.jna..")
                .check(PRODUCT);
    }

    @Test
    void onlyItsOwnPackageCallsHighs() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.headway.engine.lp..")
                .and()
                .doNotHaveSimpleName("Niceness")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                        .map(found -> found.getName()))
                .isEmpty();
    }
}
