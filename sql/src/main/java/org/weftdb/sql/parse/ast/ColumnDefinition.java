package org.weftdb.sql.parse.ast;

import org.jspecify.annotations.Nullable;

/**
 * A column of {@code CREATE TABLE} or {@code ADD COLUMN}. It has at most one of a default, an
 * identity and a generating expression.
 *
 * @param generated the expression of {@code GENERATED ALWAYS AS (…) STORED}
 */
public record ColumnDefinition(
    String name,
    TypeName type,
    boolean notNull,
    @Nullable Expr defaultValue,
    @Nullable Identity identity,
    @Nullable Expr generated,
    @Nullable String collation) {

  /** {@code GENERATED ALWAYS|BY DEFAULT AS IDENTITY}. */
  public record Identity(boolean always, SequenceOptions options) {}
}
