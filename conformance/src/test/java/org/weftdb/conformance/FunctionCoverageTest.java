package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weftdb.sql.function.BuiltIns;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.lex.QuestionMarks;

/** Every function and operator is called in some script, by a statement that succeeds. */
class FunctionCoverageTest {
  private static final Path SOURCES = Path.of("../sql/src/main/java/org/weftdb/sql/function");
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\\\n]*)(?=\")");

  @Test
  void everyFunctionIsCalledInAScript() throws Exception {
    Set<String> uncalled = registered();
    for (Path file : Script.files()) {
      uncalled.removeAll(calledIn(Script.read(file)));
    }
    assertThat(uncalled).as("functions that no script in src/test/scripts calls").isEmpty();
  }

  @Test
  void functionsOfEveryFormAreFound() throws IOException {
    assertThat(registered())
        .hasSizeGreaterThan(250)
        .contains("lower", "sum", "ntile", "unnest", "jsonb_each_text", "->>", "[:]");
  }

  @Test
  void aMentionOrAFailureIsNoCall() throws Exception {
    String text =
        """
        -- chr(1)
        SELECT 'md5(x)' AS ascii, trim('a') || (SELECT max(1));
        > md5(x)|a1
        SELECT sqrt(-1);
        > ERROR 2201F
        """;
    assertThat(calledIn(Script.parse(text))).containsExactlyInAnyOrder("btrim", "||", "max");
  }

  /**
   * Functions are defined when their names are asked for, so that none costs time at start-up and
   * there is no list of them. This asks for each string in their sources, alone and after each
   * string that ends as a prefix does.
   */
  private static Set<String> registered() throws IOException {
    Set<String> strings = new HashSet<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        STRING
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> strings.add(found.group(1)));
      }
    }
    Set<String> names = new TreeSet<>(strings);
    for (String prefix : strings) {
      if (prefix.endsWith("_")) {
        strings.forEach(rest -> names.add(prefix + rest));
      }
    }
    names.removeIf(name -> BuiltIns.ALL.named(name).isEmpty());
    return names;
  }

  private static Set<String> calledIn(Script script) throws ReflectiveOperationException {
    Set<String> called = new HashSet<>();
    for (Script.Step step : script.steps()) {
      if (step.succeeds() && !step.isInclude()) {
        collect(Parser.statement(QuestionMarks.asOperators(step.sql())), called);
      }
    }
    return called;
  }

  private static void collect(Object tree, Set<String> called) throws ReflectiveOperationException {
    if (tree instanceof Expr.Call call) {
      called.add(call.function().name());
    } else if (tree instanceof Expr.Binary binary) {
      called.add(binary.operator());
    } else if (tree instanceof Expr.Unary unary) {
      called.add(unary.operator());
    } else if (tree instanceof Expr.Subscript || tree instanceof Expr.Slice) {
      called.add(tree instanceof Expr.Slice ? "[:]" : "[]");
    } else if (tree instanceof Expr.Cast cast && cast.type().intervalFields() != null) {
      called.add("interval of");
    }
    if (tree instanceof List<?> items) {
      for (Object item : items) {
        collect(item, called);
      }
    } else if (tree instanceof Record) {
      for (RecordComponent part : tree.getClass().getRecordComponents()) {
        collect(part.getAccessor().invoke(tree), called);
      }
    }
  }
}
