package org.weftdb.spring.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootTest(
    properties = {
      "spring.jpa.hibernate.ddl-auto=validate",
      "spring.jpa.properties.hibernate.jdbc.batch_size=25"
    })
class ShopTest {
  @Autowired DataSource source;
  @Autowired Customers customers;
  @Autowired TransactionTemplate transactions;

  @AfterEach
  void empty() {
    customers.deleteAll();
  }

  @Test
  void savesAssociationsInBatchesThroughHikari() {
    assertThat(source).isInstanceOf(HikariDataSource.class);
    Customer ada = customers.save(Customer.with("Ada", 120));
    assertThat(ada.id).isPositive();
    assertThat(ada.purchases).extracting(purchase -> purchase.id).doesNotHaveDuplicates();
    assertThat(customers.spentBy("Ada"))
        .isEqualByComparingTo("7260")
        .isEqualTo(customers.spentBy(null));
    assertThatThrownBy(() -> customers.save(Customer.with("Ada", 0)))
        .isInstanceOf(DataIntegrityViolationException.class);
  }

  @Test
  void aRefusedStatementLeavesThePoolsConnectionAndItsTransaction() throws SQLException {
    try (Connection db = source.getConnection();
        Statement sql = db.createStatement()) {
      db.setAutoCommit(false);
      sql.execute("INSERT INTO customer (name, visits, version) VALUES ('Ada', 0, 0)");
      assertThatThrownBy(() -> sql.execute("SELECT 1 FROM customer GROUP BY name FOR UPDATE"))
          .isInstanceOf(SQLFeatureNotSupportedException.class);
      db.commit();
    }
    assertThat(customers.count()).isOne();
  }

  @Test
  void theDialectsOwnMappingsComeBack() {
    Customer ada = Customer.with("Ada", 0);
    ada.notes = "long";
    ada.photo = new byte[] {0, -1};
    ada.callAt = OffsetTime.of(9, 30, 0, 0, ZoneOffset.UTC);
    assertThat(customers.findById(customers.save(ada).id).orElseThrow())
        .extracting("notes", "photo", "callAt")
        .containsExactly(ada.notes, ada.photo, ada.callAt);
  }

  @Test
  void pages() {
    customers.saveAll(IntStream.range(10, 35).mapToObj(n -> Customer.with("No" + n, 0)).toList());
    Page<Customer> page =
        customers.findByNameContainingIgnoreCase(
            "nO2", PageRequest.of(1, 3, Sort.by("name").descending()));
    assertThat(page.getTotalElements()).isEqualTo(10);
    assertThat(page).extracting(customer -> customer.name).containsExactly("No26", "No25", "No24");
  }

  @Test
  void aStaleVersionIsRefused() {
    Customer stale = customers.save(Customer.with("Ada", 0));
    transactions.executeWithoutResult(status -> customers.findByName("Ada").name = "Ada L");
    stale.name = "Ada B";
    assertThatThrownBy(() -> customers.save(stale))
        .isInstanceOf(OptimisticLockingFailureException.class);
  }

  @Test
  void pessimisticLocksMakeWritersTakeTurns() throws Exception {
    customers.save(Customer.with("Ada", 0));
    Runnable touch =
        () -> transactions.executeWithoutResult(status -> customers.findByName("Ada").visits++);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    for (Future<Object> done :
        threads.invokeAll(Collections.nCopies(100, Executors.callable(touch)))) {
      done.get();
    }
    threads.shutdown();
    assertThat(customers.findAll().get(0).visits).isEqualTo(100);
  }
}
