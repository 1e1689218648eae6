package org.weftdb.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.GeneratedKeys;

/** JDBC's three ways to ask for generated keys. Each gives null where none are asked for. */
final class KeyRequests {
  private KeyRequests() {}

  static @Nullable GeneratedKeys of(int flag) throws SQLException {
    return switch (flag) {
      case Statement.RETURN_GENERATED_KEYS -> GeneratedKeys.ALL;
      case Statement.NO_GENERATED_KEYS -> null;
      default -> throw Errors.invalid(flag + " is not RETURN_GENERATED_KEYS or NO_GENERATED_KEYS");
    };
  }

  static @Nullable GeneratedKeys of(String @Nullable [] names) {
    return names == null || names.length == 0 ? null : GeneratedKeys.named(List.of(names));
  }

  static @Nullable GeneratedKeys of(int @Nullable [] positions) {
    return positions == null || positions.length == 0 ? null : GeneratedKeys.at(positions);
  }
}
