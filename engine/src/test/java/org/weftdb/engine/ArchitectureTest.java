package org.weftdb.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Client;
import org.weftdb.cc.Transaction;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.weftdb.engine");

  @Test
  void theEngineKnowsNoJdbc() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "javax.sql..")
        .check(CLASSES);
  }

  @Test
  void ofStorageItKnowsOnlyFailuresAndThreads() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.weftdb\\.storage\\.(?!file\\.FileFault|thread\\.).*")
        .check(CLASSES);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("org.weftdb.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void oneClassBeginsASessionsTransactions() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(TransactionControl|Upgrade)")
        .should()
        .callMethod(Client.class, "begin", boolean.class)
        .orShould()
        .callMethod(Transaction.class, "commit")
        .orShould()
        .callMethod(Transaction.class, "rollback")
        .check(CLASSES);
  }
}
