package org.weftdb.sql;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.weftdb.sql");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "bind, logical translate optimize plan exec table compile",
    "bound, catalog bind expr logical",
    "catalog, bind expr function logical",
    "deparse, bind logical translate optimize plan exec",
    "logical, bind translate optimize plan exec table",
    "translate, bind optimize plan exec table",
    "optimize, bind translate plan exec",
    "plan, bind translate optimize",
    "exec, bind logical translate optimize plan"
  })
  void aStageKnowsNothingOfOthers(String stage, String others) {
    noClasses()
        .that()
        .resideInAPackage("..sql." + stage + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(others.split(" "))
                .map(other -> "..sql." + other + "..")
                .toArray(String[]::new))
        .check(CLASSES);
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
