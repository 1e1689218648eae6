package org.weftdb.hibernate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.Lob;
import jakarta.persistence.LockModeType;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.PersistenceConfiguration;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.exception.ConstraintViolationException;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeftDialectTest {
  @Entity(name = "Animal")
  @Inheritance(strategy = InheritanceType.JOINED)
  static class Animal {
    @Id @GeneratedValue Long id;

    @Column(unique = true)
    String name;
  }

  @Entity(name = "Dog")
  static class Dog extends Animal {
    int tricks;
  }

  @Entity(name = "Sample")
  static class Sample {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    UUID token = new UUID(1, 2);
    boolean flag = true;
    BigDecimal price = new BigDecimal("12.50");
    LocalDate date = LocalDate.of(2024, 2, 29);
    LocalTime time = LocalTime.of(1, 2, 3);
    OffsetTime shift = OffsetTime.of(4, 5, 6, 0, ZoneOffset.UTC);
    LocalDateTime wall = LocalDateTime.of(2024, 3, 31, 4, 30);
    Instant instant = Instant.parse("2024-01-01T00:00:00.123456Z");
    OffsetDateTime zoned = instant.atOffset(ZoneOffset.UTC);
    Duration length = Duration.ofSeconds(90);
    String[] tags = {"a", "b,c"};
    @Lob String story = "once";
    @Lob byte[] photo = {1, 2};

    @JdbcTypeCode(SqlTypes.JSON)
    String json = "{\"a\": 1}";

    @Enumerated(EnumType.STRING)
    DayOfWeek day = DayOfWeek.MONDAY;

    @JdbcTypeCode(SqlTypes.NAMED_ENUM)
    DayOfWeek namedDay = DayOfWeek.FRIDAY;

    @ElementCollection Set<Integer> scores = new HashSet<>(Set.of(1, 2));
  }

  private SessionFactory factory;

  @BeforeEach
  void start() {
    EntityManagerFactory jpa =
        new PersistenceConfiguration("zoo")
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:weft:mem:zoo")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "drop-and-create")
            .property("hibernate.hbm2ddl.halt_on_error", true)
            .managedClass(Animal.class)
            .managedClass(Dog.class)
            .managedClass(Sample.class)
            .createEntityManagerFactory();
    factory = jpa.unwrap(SessionFactory.class);
  }

  @AfterEach
  void stop() {
    factory.close();
  }

  @Test
  void isFoundAndValidatesTheSchemaThatItMade() {
    assertThat(((SessionFactoryImplementor) factory).getJdbcServices().getDialect())
        .isInstanceOf(WeftDialect.class);
    factory.getSchemaManager().validateMappedObjects();
  }

  @Test
  void everyCommonTypeComesBack() {
    Sample saved = new Sample();
    factory.inTransaction(session -> session.persist(saved));
    factory.inTransaction(
        session ->
            assertThat(session.find(Sample.class, saved.id))
                .usingRecursiveComparison()
                .isEqualTo(saved));
  }

  @Test
  void runsQueriesAndBulkChangesOverAHierarchy() {
    factory.inTransaction(
        session -> {
          List.of("Rex", "Fido", "Bo").forEach(name -> session.persist(dog(name)));
          assertThat(
                  session
                      .createMutationQuery("update Dog set tricks = tricks + 1, name = upper(name)")
                      .executeUpdate())
              .isEqualTo(3);
          assertThat(
                  session.createMutationQuery("delete Dog where length(name) = 2").executeUpdate())
              .isOne();
          assertThat(
                  session
                      .createQuery(
                          "select name || ':' || cast(tricks as String) from Dog where name ilike :p order by 1",
                          String.class)
                      .setParameter("p", "%")
                      .setFirstResult(1)
                      .setMaxResults(5)
                      .list())
              .containsExactly("REX:1");
        });
  }

  @Test
  void namesTheConstraintThatWasBroken() {
    factory.inTransaction(session -> session.persist(dog("Rex")));
    assertThatThrownBy(() -> factory.inTransaction(session -> session.persist(dog("Rex"))))
        .cause()
        .isInstanceOfSatisfying(
            ConstraintViolationException.class,
            e -> assertThat(e.getConstraintName()).isEqualTo("animal_name_key"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void aPessimisticLockKeepsOthersOut(int timeoutMillis) {
    Dog rex = dog("Rex");
    factory.inTransaction(session -> session.persist(rex));
    Map<String, Object> hints = Map.of("jakarta.persistence.lock.timeout", timeoutMillis);
    factory.inTransaction(
        holder -> {
          holder.find(Dog.class, rex.id, LockModeType.PESSIMISTIC_WRITE);
          assertThatThrownBy(
                  () ->
                      factory.inTransaction(
                          other ->
                              other.find(Dog.class, rex.id, LockModeType.PESSIMISTIC_WRITE, hints)))
              .isInstanceOf(LockTimeoutException.class);
        });
  }

  private static Dog dog(String name) {
    Dog dog = new Dog();
    dog.name = name;
    return dog;
  }
}
