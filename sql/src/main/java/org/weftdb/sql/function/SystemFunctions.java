package org.weftdb.sql.function;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.DateTimes;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Ordering;

/** Functions about the connection, the catalog and the clock, and those that take any type. */
final class SystemFunctions {
  private SystemFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "now", "transaction_timestamp" ->
          o.stable().add("-> timestamptz", a -> a.environment().transactionTime());
      case "current_timestamp" -> o.stable().add("int4? -> timestamptz", SystemFunctions::now);
      case "localtimestamp" -> o.stable().add("int4? -> timestamp", SystemFunctions::now);
      case "localtime", "current_time" -> o.stable().add("int4? -> time", SystemFunctions::now);
      case "current_date" ->
          o.stable()
              .add(
                  "-> date",
                  a -> DateTimes.convert(a.environment().transactionTime(), Kind.DATE, a.zone()));
      case "statement_timestamp" ->
          o.stable().add("-> timestamptz", a -> a.environment().statementTime());
      case "clock_timestamp" ->
          o.changing()
              .add(
                  "-> timestamptz",
                  a ->
                      Collections.max(
                          List.of(
                              a.environment().statementTime(),
                              Instant.now().truncatedTo(ChronoUnit.MICROS))));
      case "nextval" ->
          o.writing().add("regclass -> int8", a -> a.environment().sequences().next(sequence(a)));
      case "currval" ->
          o.changing()
              .add("regclass -> int8", a -> a.environment().sequences().current(sequence(a)));
      case "lastval" -> o.changing().add("-> int8", a -> a.environment().sequences().last());
      case "setval" ->
          o.writing()
              .add(
                  "regclass int8 bool? -> int8",
                  a -> {
                    a.environment().sequences().set(sequence(a), a.whole(1), a.flag(2, true));
                    return a.value(1);
                  });
      case "pg_get_serial_sequence" ->
          o.stable().add("text text -> text", SystemFunctions::serialSequence);
      case "to_regclass" ->
          o.stable()
              .add(
                  "text -> text",
                  a -> {
                    Entry entry =
                        RelationNames.find(
                            a.environment().catalog(), a.text(0), a.environment().searchPath());
                    return entry == null
                        ? null
                        : RelationNames.write(
                            entry.name(),
                            a.environment()
                                .catalog()
                                .isVisible(entry, a.environment().searchPath()));
                  });
      case "obj_description" -> o.stable().add("text text? -> text", a -> relation(a).comment());
      case "col_description" ->
          o.stable()
              .add(
                  "text int4 -> text",
                  a -> {
                    List<Column> columns = relation(a).columns();
                    int place = Column.find(columns, a.integer(1));
                    return place < 0 ? null : columns.get(place).comment();
                  });
      case "current_schema" ->
          o.stable().add("-> text", a -> schemas(a).stream().findFirst().orElse(null));
      case "current_schemas" ->
          o.stable()
              .add(
                  "bool -> text[]",
                  a ->
                      Stream.concat(
                              a.flag(0, false) ? Stream.of(Schema.BUILT_IN) : Stream.empty(),
                              schemas(a).stream())
                          .toArray());
      case "current_database", "current_catalog" ->
          o.stable().add("-> text", a -> a.environment().databaseName());
      case "current_user", "session_user", "current_role", "user" ->
          o.stable().add("-> text", a -> a.environment().setting("session_authorization"));
      case "version" ->
          o.stable()
              .add(
                  "-> text",
                  a -> "PostgreSQL " + a.environment().setting("server_version") + " (Weft)");
      case "current_setting" -> o.stable().add("text bool? -> text", SystemFunctions::setting);
      case "set_config" ->
          o.changing().takingNulls().add("text text bool -> text", SystemFunctions::set);
      case "pg_sleep" -> o.changing().add("float8 -> text", SystemFunctions::sleep);
      case "gen_random_uuid", "uuid_generate_v4" ->
          o.changing().add("-> uuid", a -> UUID.randomUUID());
      case "num_nulls", "num_nonnulls" ->
          o.takingNulls()
              .add(
                  "any... -> int4",
                  a ->
                      (int)
                          IntStream.range(0, a.count())
                              .filter(i -> (a.nullable(i) == null) == name.equals("num_nulls"))
                              .count());
      case "greatest", "least" ->
          o.takingNulls().add("T... -> T", a -> extreme(a, name.equals("least") ? 1 : -1));
      default -> {}
    }
  }

  private static Object now(Arguments a) {
    return DateTimes.round(
        DateTimes.convert(a.environment().transactionTime(), a.resultType().kind(), a.zone()),
        Math.max(0, Math.min(6, a.integer(0, 6))));
  }

  private static @Nullable Object extreme(Arguments a, int sign) {
    Ordering ordering = Ordering.of(a.resultType());
    Object best = null;
    for (int i = 0; i < a.count(); i++) {
      Object value = a.nullable(i);
      if (value != null && (best == null || sign * ordering.compare(value, best) < 0)) {
        best = value;
      }
    }
    return best;
  }

  private static List<String> schemas(Arguments a) {
    return a.environment().searchPath().stream()
        .filter(a.environment().catalog()::hasSchema)
        .toList();
  }

  private static @Nullable Object setting(Arguments a) {
    try {
      return a.environment().setting(a.text(0));
    } catch (SqlError e) {
      if (a.flag(1, false)) {
        return null;
      }
      throw e;
    }
  }

  private static Object set(Arguments a) {
    if (a.nullable(0) == null) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error("SET requires parameter name");
    }
    a.environment().set(a.text(0), (String) a.nullable(1), a.flag(2, false));
    return a.environment().setting(a.text(0));
  }

  private static Object sleep(Arguments a) {
    long start = System.nanoTime();
    a.environment().checkStopped();
    for (double left = a.real(0) * 1e9;
        left > 0;
        left = a.real(0) * 1e9 - (double) (System.nanoTime() - start)) {
      LockSupport.parkNanos((long) Math.min(left, 1e7));
      a.environment().checkStopped();
    }
    return "";
  }

  private static Entry relation(Arguments a) {
    return RelationNames.require(
        a.environment().catalog(), a.text(0), a.environment().searchPath());
  }

  private static Sequence sequence(Arguments a) {
    return RelationNames.sequence(
        a.environment().catalog(), a.text(0), a.environment().searchPath());
  }

  private static @Nullable Object serialSequence(Arguments a) {
    if (!(relation(a) instanceof Table table)) {
      return null;
    }
    ObjectAddress column = ObjectAddress.column(table.id(), table.column(a.text(1)).id());
    for (Sequence sequence : a.environment().catalog().sequencesOf(table)) {
      if (column.equals(sequence.owner())) {
        return RelationNames.write(sequence.name(), false);
      }
    }
    return null;
  }
}
