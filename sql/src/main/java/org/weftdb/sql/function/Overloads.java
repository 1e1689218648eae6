package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.SqlFunction;

/**
 * Collects the overloads of one name. A signature reads {@code "text int4? -> text"}: a {@code ?}
 * marks an optional parameter, {@code ...} one that may repeat, and a result such as {@code
 * key:text,value:json} has fields.
 */
final class Overloads {
  final List<SqlFunction> all = new ArrayList<>();
  private final QualifiedName name;
  private SqlFunction.Volatility volatility = SqlFunction.Volatility.IMMUTABLE;
  private boolean strict = true;

  Overloads(String name) {
    this.name = new QualifiedName(Schema.BUILT_IN, name);
  }

  /** Marks the overloads that follow as depending on the connection or the time. */
  Overloads stable() {
    volatility = SqlFunction.Volatility.STABLE;
    return this;
  }

  /** Marks the overloads that follow as having an effect, or a new value each time. */
  Overloads changing() {
    volatility = SqlFunction.Volatility.VOLATILE;
    return this;
  }

  /** Marks the overloads that follow as changing the database. */
  Overloads writing() {
    volatility = SqlFunction.Volatility.WRITING;
    return this;
  }

  /** Marks the overloads that follow as being called with nulls too. */
  Overloads takingNulls() {
    strict = false;
    return this;
  }

  /** Takes the marks off again. */
  Overloads usual() {
    volatility = SqlFunction.Volatility.IMMUTABLE;
    strict = true;
    return this;
  }

  Overloads add(String signature, FunctionBody body) {
    return define(SqlFunction.Form.SCALAR, signature, body);
  }

  Overloads set(String signature, FunctionBody body) {
    return define(SqlFunction.Form.SET, signature, body);
  }

  Overloads aggregate(String signature, FunctionBody body) {
    return define(SqlFunction.Form.AGGREGATE, signature, body);
  }

  Overloads window(String signature) {
    return define(SqlFunction.Form.WINDOW, signature, arguments -> null);
  }

  private Overloads define(SqlFunction.Form form, String signature, FunctionBody body) {
    int arrow = signature.lastIndexOf("-> ");
    List<String> parameters = new ArrayList<>();
    int required = 0;
    for (String word : signature.substring(0, arrow).split(" ", -1)) {
      if (!word.isEmpty()) {
        parameters.add(word.replace("?", "").replace("...", ""));
        required += word.endsWith("?") ? 0 : 1;
      }
    }
    all.add(
        new SqlFunction(
            name,
            List.copyOf(parameters),
            required,
            signature.contains("..."),
            signature.substring(arrow + 3),
            form,
            volatility,
            strict,
            body));
    return this;
  }
}
