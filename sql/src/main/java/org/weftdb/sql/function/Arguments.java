package org.weftdb.sql.function;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.type.Interval;
import org.weftdb.sql.type.Json;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Type;

/** What a function's body is given. The typed getters are for arguments that are not null. */
final class Arguments {
  private final Signature signature;
  private final Frame frame;
  private final @Nullable Object[] values;

  Arguments(Signature signature, Frame frame, @Nullable Object[] values) {
    this.signature = signature;
    this.frame = frame;
    this.values = values;
  }

  String name() {
    return signature.name();
  }

  int count() {
    return values.length;
  }

  Type type(int index) {
    return signature.parameters().get(index);
  }

  Type resultType() {
    return signature.result();
  }

  Frame frame() {
    return frame;
  }

  Environment environment() {
    return frame.environment;
  }

  /** Returns what a long loop calls to learn of a cancel. */
  Runnable checkStopped() {
    return frame.environment::checkStopped;
  }

  ZoneId zone() {
    return frame.environment.zone();
  }

  /** Returns the memory of an aggregate, whose body is given nothing else. */
  MemoryReservation memory() {
    return (MemoryReservation) value(0);
  }

  @Nullable Object nullable(int index) {
    return index < values.length ? values[index] : null;
  }

  Object value(int index) {
    return requireNonNull(values[index]);
  }

  String text(int index) {
    return (String) value(index);
  }

  String text(int index, String ifAbsent) {
    return nullable(index) instanceof String text ? text : ifAbsent;
  }

  int integer(int index) {
    return ((Number) value(index)).intValue();
  }

  int integer(int index, int ifAbsent) {
    return nullable(index) instanceof Integer number ? number : ifAbsent;
  }

  long whole(int index) {
    return ((Number) value(index)).longValue();
  }

  double real(int index) {
    return ((Number) value(index)).doubleValue();
  }

  BigDecimal decimal(int index) {
    return (BigDecimal) value(index);
  }

  boolean flag(int index, boolean ifAbsent) {
    return nullable(index) instanceof Boolean flag ? flag : ifAbsent;
  }

  byte[] bytes(int index) {
    return (byte[]) value(index);
  }

  @Nullable Object[] array(int index) {
    return (Object[]) value(index);
  }

  Interval interval(int index) {
    return Interval.of(value(index));
  }

  Json json(int index) {
    return Json.parse(text(index), frame());
  }

  /** Returns an argument as its type writes it. */
  String shown(int index) {
    return Text.format(type(index), value(index), zone(), frame);
  }
}
