package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One action of {@code ALTER TABLE}. */
public sealed interface Alteration {
  /** {@code ADD COLUMN}, with the constraints written on it. */
  record AddColumn(ColumnDefinition column, List<Constraint> constraints, boolean ifNotExists)
      implements Alteration {}

  /** {@code DROP COLUMN}. */
  record DropColumn(String column, boolean ifExists, boolean cascade) implements Alteration {}

  /** {@code RENAME COLUMN}. */
  record RenameColumn(String column, String to) implements Alteration {}

  /** {@code ALTER COLUMN … TYPE … [COLLATE …] [USING …]}. */
  record SetType(String column, TypeName type, @Nullable String collation, @Nullable Expr using)
      implements Alteration {}

  /** {@code SET DEFAULT}, or with no value, {@code DROP DEFAULT}. */
  record SetDefault(String column, @Nullable Expr value) implements Alteration {}

  /** {@code SET NOT NULL} or {@code DROP NOT NULL}. */
  record SetNotNull(String column, boolean notNull) implements Alteration {}

  /** {@code ADD GENERATED … AS IDENTITY}. */
  record AddIdentity(String column, ColumnDefinition.Identity identity) implements Alteration {}

  /** {@code SET GENERATED …}, {@code RESTART} and {@code SET} of an option, on an identity. */
  record AlterIdentity(String column, @Nullable Boolean always, SequenceOptions options)
      implements Alteration {}

  /** {@code DROP IDENTITY}. */
  record DropIdentity(String column, boolean ifExists) implements Alteration {}

  /** {@code ADD CONSTRAINT}; with {@code NOT VALID}, existing rows are not checked. */
  record AddConstraint(Constraint constraint, boolean notValid) implements Alteration {}

  /** {@code VALIDATE CONSTRAINT}. */
  record ValidateConstraint(String name) implements Alteration {}

  /** {@code DROP CONSTRAINT}. */
  record DropConstraint(String name, boolean ifExists, boolean cascade) implements Alteration {}

  /** {@code RENAME CONSTRAINT}. */
  record RenameConstraint(String name, String to) implements Alteration {}
}
