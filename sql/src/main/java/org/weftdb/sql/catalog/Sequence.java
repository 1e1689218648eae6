package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/**
 * A sequence. Its state is the counter of a keyspace that holds nothing else.
 *
 * @param owner the column, of a table in the same schema, that takes it along when it is dropped
 */
public record Sequence(
    int id,
    QualifiedName name,
    int keyspace,
    Type type,
    long start,
    long increment,
    long min,
    long max,
    boolean cycle,
    @Nullable ObjectAddress owner,
    @Nullable String comment)
    implements Entry {

  /** The columns of the one row that a query finds in a sequence. */
  public static final List<Column> STATE =
      List.of(
          Column.of(1, "last_value", Type.BIGINT),
          Column.of(2, "log_cnt", Type.BIGINT),
          Column.of(3, "is_called", Type.BOOLEAN));

  @Override
  public String noun() {
    return "sequence";
  }

  /** Whether a value is within its bounds. */
  public boolean contains(long value) {
    return value >= min && value <= max;
  }

  @Override
  public Sequence withName(QualifiedName name) {
    return new Sequence(
        id, name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }

  public Sequence withOwner(@Nullable ObjectAddress owner) {
    return new Sequence(
        id, name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }

  @Override
  public Sequence withComment(@Nullable String comment) {
    return new Sequence(
        id, name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }
}
