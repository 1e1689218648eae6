package org.weftdb.jdbc;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.weftdb.jdbc");

  @Test
  void theDriverAndTheDataSourceAreAllThatIsPublic() {
    classes()
        .that()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .should()
        .haveNameMatching(".*\\.Weft(Driver|DataSource)")
        .check(CLASSES);
  }

  @Test
  void theDriverKnowsOnlyTheFacadeAndItsVocabulary() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.weftdb..")
                .and(
                    resideOutsideOfPackages(
                        "org.weftdb.jdbc..",
                        "org.weftdb.engine",
                        "org.weftdb.sql.type",
                        "org.weftdb.sql.error",
                        "org.weftdb.sql.catalog",
                        "org.weftdb.sql.deparse")))
        .check(CLASSES);
  }

  @Test
  void theDriverPrintsNothingAndOpensNoSocket() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*Socket.*")
        .check(CLASSES);
  }
}
