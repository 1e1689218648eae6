package org.weftdb.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.weftdb.cli");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCommandLineKnowsOnlyTheFacadeAndItsVocabulary() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.weftdb..")
                .and(
                    resideOutsideOfPackages(
                        "org.weftdb.cli..",
                        "org.weftdb.jdbc",
                        "org.weftdb.engine",
                        "org.weftdb.sql.type",
                        "org.weftdb.sql.error",
                        "org.weftdb.sql.catalog",
                        "org.weftdb.sql.deparse")))
        .check(CLASSES);
  }
}
