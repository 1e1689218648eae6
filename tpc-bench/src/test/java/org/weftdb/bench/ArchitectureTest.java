package org.weftdb.bench;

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
          .importPackages("org.weftdb.bench");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void tpccReachesWeftOnlyThroughJdbc() {
    noClasses()
        .that()
        .resideInAnyPackage("..bench.tpcc..", "..bench.contender..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.weftdb.engine..", "org.weftdb.sql..", "org.weftdb.cc..")
        .check(CLASSES);
  }
}
