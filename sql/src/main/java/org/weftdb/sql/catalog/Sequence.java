package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Type;

/**
 * A sequence. Its state is the counter of a keyspace that holds nothing else.
 *
 * @param owner the table, in the same schema, one of whose columns owns it
 */
public record Sequence(
    QualifiedName name,
    int keyspace,
    Type type,
    long start,
    long increment,
    long min,
    long max,
    boolean cycle,
    @Nullable String owner,
    @Nullable String comment)
    implements Entry {

  @Override
  public String noun() {
    return "sequence";
  }

  /** Whether a value is within its bounds. */
  public boolean contains(long value) {
    return value >= min && value <= max;
  }

  public Sequence withName(QualifiedName name) {
    return new Sequence(name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }

  public Sequence withKeyspace(int keyspace) {
    return new Sequence(name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }

  public Sequence withOwner(@Nullable String owner) {
    return new Sequence(name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }

  public Sequence withComment(@Nullable String comment) {
    return new Sequence(name, keyspace, type, start, increment, min, max, cycle, owner, comment);
  }
}
