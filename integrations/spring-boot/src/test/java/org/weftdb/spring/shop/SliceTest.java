package org.weftdb.spring.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;

@JpaSlice
class SliceTest {
  @Test
  void flywayMakesTheSchema(@Autowired Customers customers) {
    customers.saveAndFlush(Customer.with("Ada", 2));
    assertThat(customers.spentBy("Ada")).isEqualByComparingTo("3");
  }

  @Nested
  @TestPropertySource(
      properties = {
        "spring.flyway.enabled=false",
        "spring.datasource.url=jdbc:weft:file:precious?protocol=2pl"
      })
  class WithFilesAndWithoutMigrations {
    @Test
    void hibernateMakesTheSchemaInMemory(
        @Autowired Customers customers, @Autowired DataSource source) throws SQLException {
      assertThat(customers.count()).isZero();
      try (Connection connection = source.getConnection()) {
        assertThat(connection.getMetaData().getURL())
            .startsWith("jdbc:weft:mem:")
            .endsWith("?protocol=2pl");
      }
      assertThat(Path.of("precious")).doesNotExist();
    }
  }
}
