package org.weftdb.storage;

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
          .importPackages("org.weftdb.storage");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theTablesAndTheLogKnowNothingOfEachOther() {
    noClasses()
        .that()
        .resideInAPackage("..storage.table")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..storage.log")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("..storage.log")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..storage.table")
        .check(CLASSES);
  }

  @Test
  void oneClassNamesChronicle() {
    noClasses()
        .that()
        .doNotHaveSimpleName("MapFactory")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.openhft..")
        .check(CLASSES);
  }
}
