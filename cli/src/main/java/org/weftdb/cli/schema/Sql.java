package org.weftdb.cli.schema;

import java.util.List;
import java.util.stream.Collectors;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.QualifiedName;

/** Writes the pieces of SQL so that Weft and PostgreSQL read each as it was meant. */
final class Sql {
  private Sql() {}

  static String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : SqlNames.quote(name.schema()) + ".")
        + SqlNames.quote(name.name());
  }

  static String names(List<String> names) {
    return names.stream().map(SqlNames::quote).collect(Collectors.joining(", "));
  }

  /** Escapes line ends, which an editor or a transfer could change. */
  static String string(String text) {
    String quoted = text.replace("'", "''");
    return text.indexOf('\r') < 0 && text.indexOf('\n') < 0
        ? "'" + quoted + "'"
        : "E'" + quoted.replace("\\", "\\\\").replace("\r", "\\r").replace("\n", "\\n") + "'";
  }

  /** Quotes code, which stays readable between dollar signs. */
  static String code(String text) {
    String tag = "$$";
    while ((text + "$").contains(tag)) {
      tag = "$_" + tag.substring(1);
    }
    return tag + text + tag;
  }
}
