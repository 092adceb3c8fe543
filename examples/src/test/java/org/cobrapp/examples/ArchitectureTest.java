package org.cobrapp.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * The rules between modules and packages. They stand here because this module sees all the others.
 */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cobrapp");
  private static final String[] CORE = {
    "org.cobrapp",
    "org.cobrapp.task",
    "org.cobrapp.analysis",
    "org.cobrapp.design",
    "org.cobrapp.surrogate",
    "org.cobrapp.selection",
    "org.cobrapp.internal.."
  };

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy(CORE)
        .layer("jmetal")
        .definedBy("org.cobrapp.jmetal..")
        .layer("problems")
        .definedBy("org.cobrapp.problems..")
        .layer("lab")
        .definedBy("org.cobrapp.lab..")
        .layer("training")
        .definedBy("org.cobrapp.training..")
        .layer("io")
        .definedBy("org.cobrapp.io..")
        .layer("simulator")
        .definedBy("org.cobrapp.simulator..")
        .layer("moea")
        .definedBy("org.cobrapp.moea..")
        .layer("reproduction")
        .definedBy("org.cobrapp.reproduction..")
        .layer("cli")
        .definedBy("org.cobrapp.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("jmetal")
        .mayOnlyAccessLayers("core")
        .whereLayer("problems")
        .mayOnlyAccessLayers("core", "jmetal")
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("simulator")
        .mayOnlyAccessLayers("core", "io")
        .whereLayer("lab")
        .mayOnlyAccessLayers("core", "io", "jmetal")
        .whereLayer("moea")
        .mayOnlyAccessLayers("core", "jmetal", "problems", "lab")
        .whereLayer("reproduction")
        .mayOnlyAccessLayers("core", "io", "jmetal", "problems", "lab", "training")
        .whereLayer("training")
        .mayOnlyAccessLayers("core", "jmetal")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void coreHasNoFrameworkFilesOrThreads() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.uma..", "java.nio.file..", "java.util.concurrent..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.File.*")
        .orShould()
        .callMethod(Thread.class, "start")
        .check(CLASSES);
  }

  @Test
  void thereIsNoStaticStateAndNoUnseededRandomness() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
    noClasses()
        .should()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .check(CLASSES);
  }

  @Test
  void coresInternalsStayInsideButForTheNetworkThatTrainingFills() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CORE)
        .and()
        .resideOutsideOfPackage("org.cobrapp.training")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.cobrapp.internal..")
        .check(CLASSES);
  }

  @Test
  void onlyTrainingKnowsDl4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cobrapp.training")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.deeplearning4j..", "org.nd4j..")
        .check(CLASSES);
  }
}
