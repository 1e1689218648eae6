package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;

/**
 * One overload of a function, aggregate or operator. Those that are built in are entries of {@code
 * pg_catalog} that have no row: nothing can drop or rename one, so none needs an id.
 *
 * @param parameters type names; {@code T} and {@code T[]} share one type, {@code any} takes all,
 *     and {@code scalar} all but arrays
 * @param required how many arguments a call must have
 * @param variadic whether the last parameter may repeat
 * @param strict whether a null argument gives null, or for an aggregate, is left out
 */
public record SqlFunction(
    QualifiedName name,
    List<String> parameters,
    int required,
    boolean variadic,
    String result,
    Form form,
    Volatility volatility,
    boolean strict,
    Body body)
    implements Entry {

  /** What a call gives. */
  public enum Form {
    SCALAR,
    SET,
    AGGREGATE,
    WINDOW
  }

  /** What its result depends on, and what else a call does. */
  public enum Volatility {
    /** The arguments alone. */
    IMMUTABLE,
    /** Also the connection or the time, but nothing that changes within a statement. */
    STABLE,
    /** It may have an effect, or a new value each time. */
    VOLATILE,
    /** It is volatile, and changes the database, so a read-only transaction cannot call it. */
    WRITING
  }

  /** The code of a function, which only those who run it understand. */
  public interface Body {}

  /** Where the catalog finds the functions that have no row. */
  public interface Library {
    /** Returns the overloads of a name. */
    List<SqlFunction> named(String name);
  }

  @Override
  public int id() {
    return 0;
  }

  @Override
  public String noun() {
    return "function";
  }

  @Override
  public @Nullable String comment() {
    return null;
  }

  /** Returns the type name of the parameter that takes an argument. */
  public String parameter(int argument) {
    return parameters.get(Math.min(argument, parameters.size() - 1));
  }

  /** Whether a call may have so many arguments. */
  public boolean takes(int count) {
    return count >= required && (variadic || count <= parameters.size());
  }

  @Override
  public Entry withName(QualifiedName name) {
    throw SqlError.unsupported("renaming a built-in function");
  }

  @Override
  public Entry withComment(@Nullable String comment) {
    throw SqlError.unsupported("a comment on a built-in function");
  }
}
