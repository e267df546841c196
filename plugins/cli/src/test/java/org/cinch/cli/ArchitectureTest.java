package org.cinch.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cinch.ampl.AmplProblem;
import org.cinch.costnetwork.DualAscent;
import org.cinch.cp.constraint.Table;
import org.cinch.exact.verify.Verifier;
import org.cinch.flatzinc.FlatZinc;
import org.cinch.interval.expression.Expression;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Model;
import org.cinch.rational.RationalLp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the whole design. They are here because the command line is the module that sees all the others. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.cinch");

    /** The packages of core, from the bottom up. */
    private static final List<String> LAYERS = List.of(
            "fault numerics state parameter model problem lp result",
            "search presolve format plugin",
            "effort registry message history domain postsolve solution relaxation tree cut clique conflict",
            "trust",
            "engine",
            "reduction pipeline",
            "query checkpoint parallel scaling incremental");

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..impl..", "..common..", "..misc..")
                .check(CLASSES);
    }

    @Test
    void coreIsLayeredWithTheSolverOnTop() throws URISyntaxException {
        Set<String> below = new HashSet<>();
        for (String layer : LAYERS) {
            String[] packages =
                    Stream.of(layer.split(" ")).map(name -> "org.cinch." + name).toArray(String[]::new);
            below.addAll(List.of(packages));
            mayUseOnly(packages, below);
        }
        below.add("org.cinch");
        assertThat(below).isEqualTo(descriptor("core").packages());
    }

    /** So no built-in plugin has a back door. */
    @ParameterizedTest
    @CsvSource({
        "simplex, core",
        "barrier, core",
        "rational, core",
        "mip, core",
        "costnetwork, core",
        "gpu, core mip",
        "interval, core mip",
        "bitvector, core mip",
        "cp, core mip",
        "exact, core mip rational",
        "flatzinc, core mip cp",
        "ampl, core mip interval",
        "cli, core mip costnetwork exact flatzinc ampl"
    })
    void aModuleUsesOnlyWhatItsDependenciesExport(String module, String dependencies) throws URISyntaxException {
        Set<String> allowed = new HashSet<>(Set.of("org.cinch." + module + ".."));
        for (String dependency : dependencies.split(" ")) {
            descriptor(dependency).exports().stream()
                    .filter(export -> !export.isQualified() || export.targets().contains("org.cinch." + module))
                    .forEach(export -> allowed.add(export.source()));
        }
        mayUseOnly(new String[] {"org.cinch." + module + ".."}, allowed);
    }

    /** The built-in roundings, dive rules and neighbourhoods have no other way in than a user's. */
    @Test
    void theGenericPluginsAreReachedOnlyThroughTheirExportedFactory() {
        classes()
                .that()
                .haveNameMatching("org.cinch.mip.*\\.(RoundingDerivation|Dive|NeighbourhoodSearch)")
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(".*\\.(GenericPlugins|RoundingDerivation|Dive|NeighbourhoodSearch)")
                .check(CLASSES);
    }

    /** So a fault of the solver can't hide itself, and the checker can be audited alone. */
    @Test
    void theCheckerSharesOnlyTheModelTheReadingOfTextAndTheNumbersWithTheSolver() {
        String shared = "(\\[L)?org\\.cinch\\.(exact\\.verify\\..*|model\\..*|format\\..*|numerics\\.Rational(Sum)?);?";
        classes()
                .that()
                .resideInAPackage("org.cinch.exact.verify..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.cinch..").or(nameMatching(shared)))
                .andShould()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("org.cinch.exact.verify..", "org.cinch.cli")
                .check(CLASSES);
    }

    @Test
    void noStaticStateIsMutable() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .andShould()
                .notHaveRawType(DescribedPredicate.describe("made to be changed", ArchitectureTest::isMutable))
                .check(CLASSES);
    }

    @Test
    void constantArraysAreNotShared() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .and()
                .haveRawType(DescribedPredicate.describe("an array", JavaClass::isArray))
                .should()
                .bePrivate()
                .check(CLASSES);
    }

    private static void mayUseOnly(String[] users, Set<String> allowed) {
        classes()
                .that()
                .resideInAnyPackage(users)
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage(allowed.toArray(String[]::new)).or(resideOutsideOfPackage("org.cinch..")))
                .check(CLASSES);
    }

    private static ModuleDescriptor descriptor(String module) throws URISyntaxException {
        Class<?> member = Map.of(
                        "core",
                        Model.class,
                        "mip",
                        Sos.class,
                        "costnetwork",
                        DualAscent.class,
                        "cp",
                        Table.class,
                        "rational",
                        RationalLp.class,
                        "exact",
                        Verifier.class,
                        "flatzinc",
                        FlatZinc.class,
                        "interval",
                        Expression.class,
                        "ampl",
                        AmplProblem.class)
                .get(module);
        Path classes = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        return ModuleFinder.of(classes)
                .find("org.cinch." + module)
                .orElseThrow()
                .descriptor();
    }

    /** A constant collection is declared by its interface, as {@code List.of} returns it. */
    private static boolean isMutable(JavaClass type) {
        boolean collection = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
        return (collection && !type.isInterface())
                || type.getPackageName().startsWith("java.util.concurrent.atomic")
                || type.getPackageName().contains(".mutable")
                || type.getSimpleName().startsWith("Mutable")
                || type.isAssignableTo(RandomGenerator.class)
                || type.isAssignableTo(ThreadLocal.class)
                || type.isAssignableTo(Appendable.class);
    }
}
