package org.weftdb.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.session.Prepared;

/** Which columns of changed rows a caller wants back as generated keys. */
final class KeyRequest {
  static final KeyRequest NONE = new KeyRequest(List.of(), List.of());
  private static final KeyRequest ALL = new KeyRequest(List.of(), List.of());

  private final List<String> names;
  private final List<Integer> positions;

  private KeyRequest(List<String> names, List<Integer> positions) {
    this.names = names;
    this.positions = positions;
  }

  static KeyRequest of(int flag) throws SQLException {
    return switch (flag) {
      case Statement.RETURN_GENERATED_KEYS -> ALL;
      case Statement.NO_GENERATED_KEYS -> NONE;
      default -> throw Errors.invalid(flag + " is not RETURN_GENERATED_KEYS or NO_GENERATED_KEYS");
    };
  }

  static KeyRequest of(String @Nullable [] names) {
    return names == null || names.length == 0 ? NONE : new KeyRequest(List.of(names), List.of());
  }

  static KeyRequest of(int @Nullable [] positions) {
    return positions == null || positions.length == 0
        ? NONE
        : new KeyRequest(List.of(), Arrays.stream(positions).boxed().toList());
  }

  /** Returns the statements, with each change giving the keys as its rows. */
  List<Prepared> applyTo(List<Prepared> script, WeftConnection connection) throws SQLException {
    if (this == NONE) {
      return script;
    }
    List<Prepared> keyed = new ArrayList<>(script.size());
    for (Prepared statement : script) {
      keyed.add(covers(statement) ? statement.returning(names(statement, connection)) : statement);
    }
    return keyed;
  }

  /** Whether the rows that a statement gives are keys, and not a result. */
  boolean covers(Prepared statement) {
    return this != NONE && statement.kind() == Prepared.Kind.CHANGE;
  }

  private List<String> names(Prepared statement, WeftConnection connection) throws SQLException {
    if (positions.isEmpty()) {
      return names;
    }
    List<ResultColumn> all =
        connection.ask(session -> session.describe(statement.returning(List.of()))).columns();
    List<String> chosen = new ArrayList<>();
    for (int position : positions) {
      chosen.add(all.get(Errors.checkIndex("column", position, all.size())).label());
    }
    return chosen;
  }
}
