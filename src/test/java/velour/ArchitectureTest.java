package velour;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import velour.io.FileProblem;
import velour.machine.OneBitMachine;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("velour");

    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("random", ""),
            Map.entry("signal", ""),
            Map.entry("noise", "random"),
            Map.entry("song", "random noise"),
            Map.entry("synth", "random signal noise song"),
            Map.entry("engine", "random signal noise song synth"),
            Map.entry("zx", "random signal noise song synth engine"),
            Map.entry("machine", "random signal noise song synth engine zx"),
            Map.entry("io", "random signal noise song synth engine zx machine"),
            Map.entry("fit", "random noise song engine zx io"),
            Map.entry("audio", "random signal noise song synth engine machine"),
            Map.entry("lab", "random signal noise song synth engine io"),
            Map.entry("edit", "song io"),
            Map.entry("ui", "random signal noise song synth engine zx machine io fit audio lab edit"),
            Map.entry("cli", "random signal noise song synth engine zx machine io fit audio lab edit ui"));

    private static final String[] FILE_PARTS = {
        "velour.io.disk", "velour.io.json", "velour.io.songjson", "velour.io.sound"
    };

    @Test
    void packagesUseOnlyThoseBelowThem() {
        for (JavaClass type : SOURCE) {
            String layer = layerOf(type);
            assertThat(MAY_USE).containsKey(layer);
            List<String> allowed = List.of((layer + " " + MAY_USE.get(layer)).split(" "));
            type.getDirectDependenciesFromSelf().stream()
                    .filter(use -> use.getTargetClass().getPackageName().startsWith("velour."))
                    .forEach(use -> assertThat(layerOf(use.getTargetClass()))
                            .as(use.getDescription())
                            .isIn(allowed));
        }
    }

    /** {@link FileProblem} is promised in {@code io}, yet the packages below {@code io} throw it. It uses nothing. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("velour.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage(FILE_PARTS), equivalentTo(FileProblem.class))
                .check(SOURCE);
        assertThat(SOURCE.get(FileProblem.class).getDirectDependenciesFromSelf())
                .noneMatch(use -> use.getTargetClass().getPackageName().startsWith("velour."));
    }

    @Test
    void onlySongJsonKnowsTheJsonReader() {
        classes()
                .that()
                .resideInAPackage("velour.io.json")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("velour.io.json", "velour.io.songjson")
                .check(SOURCE);
    }

    /** The rest of export and playback knows a machine only as a {@link OneBitMachine}. */
    @Test
    void onlyTheSpectrumsOwnFeaturesKnowIt() {
        assertThat(usersOf("velour\\.(zx|machine\\.spectrum)\\..*"))
                .filteredOn(name -> !name.matches("(zx|machine\\.spectrum|fit|ui\\.convert|ui\\.costs)\\..*"))
                .containsExactlyInAnyOrder(
                        "machine.table.Machines",
                        // The options of its programs.
                        "io.export.ExportOptions",
                        "cli.ExportCommand",
                        "cli.GameOptionFlags",
                        "cli.SoundOptions",
                        "ui.export.ExportForm",
                        "ui.export.GameFields",
                        // Its sound banks.
                        "io.export.BankFiles",
                        "io.export.Export",
                        "cli.BankCommand",
                        "ui.export.BankDialog",
                        "ui.export.BankForm",
                        "ui.export.BankPieces",
                        // Fitting a song to it, its costs, and its commands in the Play menu.
                        "cli.FitCommand",
                        "cli.InfoCommand",
                        "ui.instrument.PresetMenu",
                        "ui.bars.PlayActions");
    }

    @Test
    void exportAndPlaybackNeverCallTheSpectrumsCompiler() {
        assertThat(usersOf("velour\\.zx\\.ZxSong"))
                .contains("machine.spectrum.SpectrumMachine")
                .allMatch(name -> name.matches("(zx|machine\\.spectrum|fit|ui\\.costs)\\..*|cli\\.InfoCommand"));
    }

    @Test
    void noImporterUsesAnother() {
        slices().matching("velour.io.importer.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAnyPackage("..common", "..allocation", "..module"))
                .check(SOURCE);
    }

    @Test
    void theSongUsesOnlyEnumsOfOtherPackages() {
        assertThat(SOURCE.stream()
                        .filter(type -> layerOf(type).equals("song"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass())
                        .filter(used -> used.getPackageName().matches("velour\\.(random|noise)")))
                .isNotEmpty()
                .allMatch(JavaClass::isEnum);
    }

    @Test
    void onlyTheInterfaceUsesSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("velour.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(SOURCE);
    }

    /** Tests and nested classes count too, so that a search for a name finds one class. */
    @Test
    void noTwoClassesShareAName() throws IOException {
        List<String> promised = Files.readAllLines(Path.of("src/test/resources/api.txt"));
        Map<String, List<String>> byName;
        try (Stream<Path> main = Files.walk(Path.of("target/classes"));
                Stream<Path> tests = Files.walk(Path.of("target/test-classes"))) {
            byName = Stream.concat(main, tests)
                    .map(file -> file.toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches(".*[.$][A-Z]\\w*\\.class") && !name.contains("jmh_generated"))
                    .map(name -> name.replaceAll("^target\\.[^.]+\\.|\\.class$", ""))
                    .collect(groupingBy(name -> name.replaceAll(".*[.$]", "")));
        }
        assertThat(byName).containsKeys("Song", "Tap", "ArchitectureTest");
        assertThat(byName.values().stream().filter(names -> names.size() > 1 && !promised.containsAll(names)))
                .as("classes that share a name, and are not all promised")
                .isEmpty();
    }

    /** Returns the top-level classes, named without "velour.", that use a class whose name matches. */
    private static Set<String> usersOf(String regex) {
        return SOURCE.stream()
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> use.getTargetClass().getName().matches(regex)))
                .map(type -> type.getName().replaceAll("^velour\\.|\\$.*", ""))
                .collect(toSet());
    }

    private static String layerOf(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[1];
    }
}
