package org.weftdb.sql;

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
          .importPackages("org.weftdb.sql");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void sqlKnowsNoProtocol() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..cc.protocol..", "..cc.store..")
        .check(CLASSES);
  }

  @Test
  void onlyTheParserKnowsCalcite() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..sql.parse..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.weftdb.calcite..")
        .check(CLASSES);
  }
}
