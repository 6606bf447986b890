package org.trefolio.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String APP = "org.trefolio.app..";
  private static final String INGEST = "org.trefolio.ingest..";
  private static final String QUERY = "org.trefolio.query..";
  private static final String SCHEMA = "org.trefolio.schema..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.trefolio");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringAllDependencies()
        .layer("app")
        .definedBy(APP)
        .layer("ingest")
        .definedBy(INGEST)
        .layer("query")
        .definedBy(QUERY)
        .layer("schema")
        .definedBy(SCHEMA)
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ingest")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("query")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("schema")
        .mayOnlyBeAccessedByLayers("app", "ingest", "query")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void coreKnowsNoDatabaseFileSystemOrTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages(APP, INGEST, QUERY, SCHEMA)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(org\\.neo4j|java\\.nio\\.file|picocli)\\..*|java\\.io\\.(File|PrintS).*")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineLeavesNeo4jToTheOtherModules() {
    noClasses()
        .that()
        .resideInAPackage(APP)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(PRODUCT);
  }
}
