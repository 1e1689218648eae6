package org.weftdb.sql.procedure;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Program;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Parameter;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.type.Text;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

/**
 * Keys of one index that a plan may touch.
 *
 * @param fields the values of the key's first fields
 * @param whole whether it touches all that these leave, and not just some
 * @param reads the {@link Columns} that it may read
 * @param writes those that it may write
 */
record Reach(StoredIndex index, List<Scalar> fields, boolean whole, long reads, long writes) {
  /** Returns this with only the leading fields that follow from some of the plan's values. */
  Reach knownFrom(IntPredicate known) {
    List<Scalar> kept = fields.stream().takeWhile(field -> isKnown(field, known)).toList();
    return new Reach(index, kept, whole && kept.size() == fields.size(), reads, writes);
  }

  Program.Claim claim(int instruction, Frame frame) {
    KeyWriter key = frame.keyWriter.reset();
    for (int i = 0; i < fields.size(); i++) {
      try {
        index.write(key, i, fields.get(i).eval(frame));
      } catch (SqlError e) {
        // The instruction fails in the same way, if it is ever reached.
        return new Program.Claim(instruction, index.keyspace(), Keys.FIRST, true, reads, writes);
      }
    }
    return new Program.Claim(instruction, index.keyspace(), key.toKey(), !whole, reads, writes);
  }

  /** Returns the list's name for {@code EXPLAIN}. */
  String describe(Frame frame) {
    StringJoiner key = new StringJoiner(", ", " (", ")");
    fields.forEach(field -> key.add(Text.show(field.type(), field.eval(frame))));
    if (fields.size() < index.width() || fields.isEmpty()) {
      key.add("*");
    }
    long shown = writes == 0 ? reads : writes;
    String columns = shown == Columns.ALL || !index.isPrimary() ? "" : index.columns(shown);
    return (writes == 0 ? "reads " : "writes ")
        + index.name()
        + key
        + (columns.isEmpty() ? "" : ": " + columns);
  }

  private static boolean isKnown(Scalar scalar, IntPredicate known) {
    if (scalar instanceof Parameter parameter) {
      return known.test(parameter.index());
    }
    return !scalar.has(Scalar.ROW | Scalar.STABLE | Scalar.VOLATILE | Scalar.SUBQUERY)
        && scalar.operands().stream().allMatch(operand -> isKnown(operand, known));
  }
}
