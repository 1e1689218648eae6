package org.weftdb.jdbc;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.store.Stores;

/** The kit's oracle, on what real threads saw through JDBC. */
class ProtocolKitTest {
  static List<Checks> configurations() {
    return Stores.protocols().stream()
        .flatMap(name -> Checks.of(Stores.provider(name)).stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void everyHistoryIsSerializable(Checks checks) throws SQLException {
    checks.raceThroughJdbc(1, 40);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("configurations")
  void manyMoreAre(Checks checks) throws SQLException {
    checks.raceThroughJdbc(2, 3000);
  }
}
