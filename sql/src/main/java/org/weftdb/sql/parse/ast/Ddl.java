package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that changes the catalog. What only tunes PostgreSQL's storage and changes no result
 * ({@code UNLOGGED}, {@code WITH (fillfactor = …)}, {@code CONCURRENTLY}) is not kept.
 */
public sealed interface Ddl extends Statement {
  /** The kinds of thing that have a name. A schema's name is a {@link Name} with no schema. */
  enum Kind {
    TABLE,
    VIEW,
    INDEX,
    SEQUENCE,
    TYPE,
    SCHEMA,
    PROCEDURE
  }

  /** What a statement names. A procedure's name may have its parameters after it. */
  record ObjectName(Name name, @Nullable List<Parameter> signature) {}

  /** {@code CREATE TABLE}. The constraints are in the order written, the columns' included. */
  record CreateTable(
      Name name, boolean ifNotExists, List<ColumnDefinition> columns, List<Constraint> constraints)
      implements Ddl {}

  /** {@code CREATE TABLE … AS}. */
  record CreateTableAs(
      Name name, boolean ifNotExists, List<String> columns, Query query, boolean withData)
      implements Ddl {}

  /** {@code CREATE INDEX}, using {@code btree} or {@code hash}. */
  record CreateIndex(
      @Nullable String name,
      boolean ifNotExists,
      boolean unique,
      boolean nullsDistinct,
      Name table,
      String method,
      List<IndexKey> keys,
      List<String> included,
      @Nullable Expr where)
      implements Ddl {}

  /** A column or expression of an index. */
  record IndexKey(Expr value, boolean descending, boolean nullsFirst) {}

  /** {@code CREATE VIEW}. */
  record CreateView(Name name, boolean orReplace, List<String> columns, Query query)
      implements Ddl {}

  /** {@code CREATE SEQUENCE}. */
  record CreateSequence(Name name, boolean ifNotExists, SequenceOptions options) implements Ddl {}

  /** {@code CREATE SCHEMA}. */
  record CreateSchema(String name, boolean ifNotExists) implements Ddl {}

  /** {@code CREATE TYPE … AS ENUM}. */
  record CreateEnum(Name name, List<String> labels) implements Ddl {}

  /** {@code CREATE PROCEDURE}. */
  record CreateProcedure(
      Name name, boolean orReplace, List<Parameter> parameters, String language, String body)
      implements Ddl {}

  /** A procedure's parameter: {@code IN}, {@code OUT} or both. */
  record Parameter(
      @Nullable String name, TypeName type, boolean in, boolean out, @Nullable Expr defaultValue) {}

  /** {@code ALTER TABLE}, but for {@link Rename}, {@link SetSchema} and {@link SetOwner}. */
  record AlterTable(Name name, boolean ifExists, List<Alteration> alterations) implements Ddl {}

  /** {@code ALTER SEQUENCE}. */
  record AlterSequence(Name name, boolean ifExists, SequenceOptions options) implements Ddl {}

  /** {@code ALTER TYPE … ADD VALUE [BEFORE|AFTER neighbour]}. */
  record AddEnumLabel(
      Name type, String label, boolean ifNotExists, @Nullable String neighbour, boolean before)
      implements Ddl {}

  /** {@code ALTER TYPE … RENAME VALUE}. */
  record RenameEnumLabel(Name type, String label, String to) implements Ddl {}

  /** {@code ALTER kind name RENAME TO}. {@code TABLE} also covers views, indexes and sequences. */
  record Rename(Kind kind, ObjectName name, boolean ifExists, String to) implements Ddl {}

  /** {@code ALTER kind name SET SCHEMA}. */
  record SetSchema(Kind kind, ObjectName name, boolean ifExists, String schema) implements Ddl {}

  /** {@code ALTER kind name OWNER TO}, as pg_dump writes. There are no roles to tell apart. */
  record SetOwner(Kind kind, ObjectName name, boolean ifExists) implements Ddl {}

  /** {@code DROP}. */
  record Drop(Kind kind, List<ObjectName> names, boolean ifExists, boolean cascade)
      implements Ddl {}

  /** {@code COMMENT ON kind name}; a null text removes the comment. */
  record Comment(Kind kind, ObjectName name, @Nullable String text) implements Ddl {}

  /** {@code COMMENT ON COLUMN}. */
  record CommentOnColumn(Name table, String column, @Nullable String text) implements Ddl {}

  /** {@code COMMENT ON CONSTRAINT}. */
  record CommentOnConstraint(Name table, String constraint, @Nullable String text) implements Ddl {}
}
