package org.weftdb.conformance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One file of SQLite's sqllogictest corpus, as it applies to the engine {@code postgresql}. */
record LogicFile(List<Step> steps) {
  private static final String FAILURE = "failed with SQLState ";

  /**
   * What the corpus expects of a statement that must fail. Naming no state, it equals no result.
   */
  private static final List<String> ANY_FAILURE = List.of("failed");

  /**
   * Whether one database failed where the other did not. To fail in another state is to be wrong.
   */
  static boolean isRefusal(List<String> ours, List<String> theirs) {
    return isFailure(ours) && !isFailure(theirs);
  }

  private static boolean isFailure(List<String> result) {
    return result.size() == 1 && result.get(0).startsWith(FAILURE);
  }

  /** A statement, whose {@code types} are null, or a query. */
  record Step(String sql, String types, String order, List<String> expected) {
    boolean isQuery() {
      return types != null;
    }

    /** Returns the values in the form that the file has them. */
    List<String> run(Connection connection) {
      try (Statement statement = connection.createStatement()) {
        if (!isQuery()) {
          statement.execute(sql);
          return List.of();
        }
        List<String[]> rows = new ArrayList<>();
        for (ResultSet result = statement.executeQuery(sql); result.next(); ) {
          String[] row = new String[types.length()];
          for (int i = 0; i < row.length; i++) {
            row[i] = format(result.getObject(i + 1), types.charAt(i));
          }
          rows.add(row);
        }
        if (order.equals("rowsort")) {
          rows.sort(Arrays::compare);
        }
        Stream<String> values = rows.stream().flatMap(Arrays::stream);
        List<String> all = (order.equals("valuesort") ? values.sorted() : values).toList();
        return expected.size() == 1 && expected.get(0).contains(" values hashing to ")
            ? List.of(hash(all))
            : all;
      } catch (SQLException e) {
        return List.of(FAILURE + e.getSQLState());
      }
    }
  }

  static LogicFile parse(String text) {
    List<Step> steps = new ArrayList<>();
    for (String record : text.replace("\r", "").split("\n\n+", -1)) {
      Deque<String> lines =
          record
              .lines()
              .filter(line -> !line.startsWith("#"))
              .collect(Collectors.toCollection(ArrayDeque::new));
      boolean applies = true;
      while (!lines.isEmpty()
          && (lines.peek().startsWith("skipif") || lines.peek().startsWith("onlyif"))) {
        String[] words = lines.pop().split(" ", -1);
        applies &= words[0].equals("onlyif") == words[1].equals("postgresql");
      }
      String[] head = lines.isEmpty() || !applies ? new String[] {""} : lines.pop().split(" ", -1);
      if (head[0].equals("halt")) {
        break;
      }
      List<String> body = List.copyOf(lines);
      if (head[0].equals("statement")) {
        steps.add(
            new Step(
                String.join("\n", body),
                null,
                null,
                head[1].equals("ok") ? List.of() : ANY_FAILURE));
      } else if (head[0].equals("query")) {
        int rule = body.contains("----") ? body.indexOf("----") : body.size();
        steps.add(
            new Step(
                String.join("\n", body.subList(0, rule)),
                head[1],
                head[2],
                body.subList(Math.min(rule + 1, body.size()), body.size())));
      }
    }
    return new LogicFile(steps);
  }

  private static String format(Object value, char type) {
    if (value == null) {
      return "NULL";
    }
    if (type == 'T') {
      return value.toString().isEmpty() ? "(empty)" : value.toString();
    }
    Number number = value instanceof Number given ? given : 0;
    return type == 'I'
        ? Long.toString(number.longValue())
        : new BigDecimal(number.doubleValue()).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String hash(List<String> values) {
    try {
      MessageDigest digest = MessageDigest.getInstance("MD5");
      values.forEach(value -> digest.update((value + "\n").getBytes(StandardCharsets.UTF_8)));
      return values.size() + " values hashing to " + HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
