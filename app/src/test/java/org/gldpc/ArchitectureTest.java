package org.gldpc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gldpc.platform.internal.Shared;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gldpc");
    private static final Map<String, List<String>> MODULES = Map.of(
            "protographs",
            List.of(
                    "code",
                    "channel",
                    "family",
                    "algebra",
                    "lifting",
                    "format",
                    "catalog",
                    "parallel",
                    "input",
                    "platform"),
            "de-engine",
            List.of("evolution"),
            "decoder",
            List.of("codec", "simulation"),
            "floors",
            List.of("floors"),
            "hardware",
            List.of("hardware"),
            "optimizer",
            List.of("design", "search", "tuning"),
            "app",
            List.of("cli", "query", "report", "study", "service"));

    private static String moduleOf(JavaClass type) {
        String top = type.getPackageName().split("\\.", -1)[2];
        return MODULES.keySet().stream()
                .filter(module -> MODULES.get(module).contains(top))
                .findFirst()
                .orElse(top);
    }

    @Test
    void theInternalPackagesThatModulesShareAreThoseThatSayWhy() {
        List<JavaClass> internal = CLASSES.stream()
                .filter(type -> type.getPackageName().endsWith(".internal"))
                .toList();
        Set<String> used = internal.stream()
                .filter(type -> type.getDirectDependenciesToSelf().stream()
                        .anyMatch(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(type))))
                .map(JavaClass::getPackageName)
                .collect(Collectors.toSet());

        assertThat(internal.stream()
                        .filter(type -> type.isAnnotatedWith(Shared.class))
                        .map(JavaClass::getPackageName))
                .containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void modulesUseOnlyThoseBelowThem() {
        LayeredArchitecture layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (Map.Entry<String, List<String>> module : MODULES.entrySet()) {
            layers = layers.layer(module.getKey())
                    .definedBy(module.getValue().stream()
                            .map(name -> "org.gldpc." + name + "..")
                            .toArray(String[]::new));
        }
        layers.optionalLayer("cluster")
                .definedBy("org.gldpc.cluster..")
                .whereLayer("cluster")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("protographs")
                .mayNotAccessAnyLayer()
                .whereLayer("de-engine")
                .mayOnlyAccessLayers("protographs")
                .whereLayer("decoder")
                .mayOnlyAccessLayers("protographs")
                .whereLayer("floors")
                .mayOnlyAccessLayers("protographs", "decoder")
                .whereLayer("hardware")
                .mayOnlyAccessLayers("protographs", "decoder")
                .whereLayer("optimizer")
                .mayOnlyAccessLayers("protographs", "de-engine", "decoder", "floors", "hardware")
                .check(CLASSES);
    }

    @Test
    void theAlgebraKnowsNothingOfCodes() {
        noClasses()
                .that()
                .resideInAPackage("org.gldpc.algebra..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gldpc.code..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gldpc.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void thePromisedTypesShowNoInternalOne() {
        Stream<JavaClass> shown = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                        && type.getEnclosingClass()
                                .map(outer -> outer.getModifiers().contains(JavaModifier.PUBLIC))
                                .orElse(true)
                        && !type.getPackageName().endsWith("internal"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        assertThat(shown.map(JavaClass::getPackageName))
                .contains("org.gldpc.code")
                .noneMatch(name -> name.endsWith("internal")
                        || name.startsWith("com.fasterxml")
                        || name.startsWith("io.jenetics"));
    }
}
