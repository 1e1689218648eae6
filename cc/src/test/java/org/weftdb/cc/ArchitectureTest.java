package org.weftdb.cc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.kit.Attempt;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Oracle;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.weftdb.cc");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void protocolsUseOnlyWhatAPlugInCan() {
    noClasses()
        .that()
        .resideInAnyPackage("org.weftdb.cc", "..cc.spi", "..cc.protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..cc.store..", "org.weftdb.storage..")
        .check(CLASSES);
  }

  @Test
  void theStoreKnowsNoProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cc.protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..cc.protocol..")
        .check(CLASSES);
  }

  @Test
  void theOracleSharesNothingWithWhatItChecks() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "..cc.kit")
        .check(new ClassFileImporter().importClasses(Oracle.class, History.class, Attempt.class));
  }
}
