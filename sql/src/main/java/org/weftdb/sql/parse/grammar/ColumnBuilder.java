package org.weftdb.sql.parse.grammar;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.TypeName;

/** Collects what is written after a column's type, and refuses what contradicts itself. */
final class ColumnBuilder {
  final String name;
  private final TypeName type;
  private @Nullable Boolean notNull;
  private @Nullable Expr defaultValue;
  private ColumnDefinition.@Nullable Identity identity;
  private @Nullable Expr generated;
  private @Nullable String collation;

  ColumnBuilder(String name, TypeName type) {
    this.name = name;
    this.type = type;
  }

  void notNull(boolean value) {
    if (notNull != null && notNull != value) {
      throw error("conflicting NULL and NOT NULL declarations");
    }
    notNull = value;
  }

  void defaultValue(Expr value) {
    checkNoSource();
    defaultValue = value;
  }

  void identity(ColumnDefinition.Identity value) {
    checkNoSource();
    notNull(true);
    identity = value;
  }

  void generated(Expr value, boolean always) {
    if (!always) {
      throw error("an expression must be GENERATED ALWAYS");
    }
    checkNoSource();
    generated = value;
  }

  void collation(String value) {
    collation = value;
  }

  ColumnDefinition build() {
    return new ColumnDefinition(
        name, type, Boolean.TRUE.equals(notNull), defaultValue, identity, generated, collation);
  }

  private void checkNoSource() {
    if (defaultValue != null || identity != null || generated != null) {
      throw error("more than one default, identity or generation expression");
    }
  }

  private SqlError error(String what) {
    return SqlState.SYNTAX_ERROR.error(what + " for column \"" + name + "\"");
  }
}
