package org.weftdb.jdbc;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** An array value. Immutable. */
final class WeftArray implements Array {
  private final Type type;
  private final @Nullable Object[] elements;
  private final ZoneId zone;

  WeftArray(Type type, @Nullable Object[] elements, ZoneId zone) {
    this.type = type;
    this.elements = elements;
    this.zone = zone;
  }

  /** An array of strings, or of nothing, goes as text, so that its context gives it a type. */
  Object asParameter() {
    return type.element().kind() == Kind.UNKNOWN ? toString() : new Typed(type, elements);
  }

  /** Returns the elements in a new Java array. */
  Object toJava(Class<?> component) throws SQLException {
    Object array = java.lang.reflect.Array.newInstance(component, elements.length);
    for (int i = 0; i < elements.length; i++) {
      Object element = elements[i];
      if (element != null) {
        java.lang.reflect.Array.set(
            array,
            i,
            ResultConverter.convert(
                element, type.element(), ResultConverter.boxed(component), null, zone));
      } else if (component.isPrimitive()) {
        throw Errors.of(
            SqlState.NULL_VALUE_NOT_ALLOWED, "an array of " + component + " cannot hold null");
      }
    }
    return array;
  }

  @Override
  public String getBaseTypeName() {
    return type.element().shortName();
  }

  @Override
  public int getBaseType() {
    return JdbcTypes.code(type.element());
  }

  @Override
  public Object getArray() throws SQLException {
    Type element = type.element();
    return toJava(element.kind() == Kind.SMALLINT ? Short.class : JdbcTypes.javaClass(element));
  }

  @Override
  public Object getArray(Map<String, Class<?>> map) throws SQLException {
    return getArray(1, elements.length, map);
  }

  @Override
  public Object getArray(long index, int count) throws SQLException {
    return new WeftArray(type, slice(index, count), zone).getArray();
  }

  @Override
  public Object getArray(long index, int count, Map<String, Class<?>> map) throws SQLException {
    ResultConverter.checkNoMap(map);
    return getArray(index, count);
  }

  @Override
  public ResultSet getResultSet() throws SQLException {
    return getResultSet(1, elements.length);
  }

  @Override
  public ResultSet getResultSet(Map<String, Class<?>> map) throws SQLException {
    return getResultSet(1, elements.length, map);
  }

  @Override
  public ResultSet getResultSet(long index, int count) throws SQLException {
    Listing listing = new Listing("INDEX:int").column("VALUE", type.element());
    int number = (int) index;
    for (Object element : slice(index, count)) {
      listing.add(number++, element);
    }
    return listing.toResultSet(() -> zone);
  }

  @Override
  public ResultSet getResultSet(long index, int count, Map<String, Class<?>> map)
      throws SQLException {
    ResultConverter.checkNoMap(map);
    return getResultSet(index, count);
  }

  private @Nullable Object[] slice(long index, int count) throws SQLException {
    int from = Positions.start(index, elements.length);
    return Arrays.copyOfRange(elements, from, Positions.end(from, count, elements.length));
  }

  @Override
  public void free() {}

  /** Returns the array as SQL writes it, such as <code>{1,2}</code>. */
  @Override
  public String toString() {
    return Text.format(type, elements, zone);
  }
}
