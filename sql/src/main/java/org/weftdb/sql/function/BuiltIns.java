package org.weftdb.sql.function;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.weftdb.sql.catalog.SqlFunction;

/** The functions of {@code pg_catalog}. A name's entries are made when it is first asked for. */
public final class BuiltIns implements SqlFunction.Library {
  /** The one library, which all databases share. */
  public static final BuiltIns ALL = new BuiltIns();

  /** Only names that exist are kept, which bounds it. */
  private final Map<String, List<SqlFunction>> made = new ConcurrentHashMap<>();

  private BuiltIns() {}

  @Override
  public List<SqlFunction> named(String name) {
    List<SqlFunction> overloads = made.get(name);
    if (overloads == null) {
      overloads = List.copyOf(define(name));
      if (!overloads.isEmpty()) {
        made.put(name, overloads);
      }
    }
    return overloads;
  }

  private static List<SqlFunction> define(String name) {
    Overloads overloads = new Overloads(name);
    List<SqlFunction> found = overloads.all;
    AggregateFunctions.define(name, overloads);
    if (found.isEmpty()) {
      SystemFunctions.define(name, overloads);
    }
    if (found.isEmpty()) {
      StringFunctions.define(name, overloads);
      ByteFunctions.define(name, overloads.usual());
      NumberFunctions.define(name, overloads);
      DateTimeFunctions.define(name, overloads.usual());
      FormatFunctions.define(name, overloads);
      PatternFunctions.define(name, overloads.usual());
      ArrayFunctions.define(name, overloads);
      JsonFunctions.define(name, overloads);
    }
    return found;
  }
}
