package org.weftdb.cc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.kit.Attempt;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Oracle;
import org.weftdb.cc.mvcc.TransactionState;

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
        .resideInAnyPackage(
            "..cc.store",
            "..cc.durable",
            "..cc.commit",
            "..cc.lock",
            "..cc.mvcc",
            "org.weftdb.storage..")
        .check(CLASSES);
  }

  @Test
  void eachLayerOfTheStoreUsesOnlyThoseBelowIt() {
    List<String> layers =
        List.of("..cc.store", "..cc.durable", "..cc.commit", "..cc.lock", "..cc.mvcc");
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void settledRowsAreReachedOnlyThroughTheTableStore() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..storage.index", "..storage.backing", "..storage.chronicle")
        .check(CLASSES);
  }

  @Test
  void onlyTheDurableLayerKnowsTheLog() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cc.durable")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..storage.log")
        .check(CLASSES);
  }

  /** The records that point at each other count as one class. */
  @Test
  void noOtherClassesOfTheStoreFormACycle() {
    Set<String> keysAndUsers =
        Set.of(
            "AccessList",
            "KeyAccess",
            "KeyState",
            "RangeReaders",
            "RangeReads",
            "RowVersion",
            "StoredKeyspace",
            "TransactionState");
    List<Set<String>> linked =
        List.of(
            keysAndUsers,
            Set.of("LockOwner", "LockRequest"),
            Set.of("KeyspaceCounter", "MovedCounters"),
            Set.of("Durability", "NoDurability"));
    SliceAssignment byClass =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getPackageName().matches(".*[.]cc[.](store|durable|commit|lock|mvcc)")) {
              return SliceIdentifier.ignore();
            }
            String name = type.getName().replaceAll(".*[.]|[$].*", "");
            return SliceIdentifier.of(
                linked.stream()
                    .filter(set -> set.contains(name))
                    .findAny()
                    .map(Set::toString)
                    .orElse(name));
          }

          @Override
          public String getDescription() {
            return "the store's classes";
          }
        };
    slices().assignedFrom(byClass).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void whatIsLatchedIsUsedOnlyUnderTheLatch() {
    assertThat(LatchRule.violations(CLASSES)).isEmpty();
  }

  @Test
  void aUseWithoutTheLatchIsNoticed() {
    JavaClasses careless =
        new ClassFileImporter().importClasses(Careless.class, TransactionState.class);
    assertThat(LatchRule.violations(careless)).singleElement().asString().contains("overtaken");
  }

  static final class Careless {
    void overtake(TransactionState txn) {
      txn.overtaken = true;
    }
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
