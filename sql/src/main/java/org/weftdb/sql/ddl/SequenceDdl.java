package org.weftdb.sql.ddl;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Alteration;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.SequenceOptions;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Makes and changes sequences, those of serial and identity columns included. */
final class SequenceDdl {
  private final CatalogEditor editor;

  SequenceDdl(CatalogEditor editor) {
    this.editor = editor;
  }

  void create(Ddl.CreateSequence create) {
    QualifiedName name = editor.place(create.name());
    if (editor.claim(name, create.ifNotExists())) {
      save(defineNew(name, Type.BIGINT, withoutName(create.options())), create.options());
    }
  }

  private static SequenceOptions withoutName(SequenceOptions options) {
    if (options.name() != null) {
      throw SqlState.SYNTAX_ERROR.error("invalid sequence option SEQUENCE NAME");
    }
    return options;
  }

  /** Makes the sequence that a column owns, and returns what draws its next value. */
  BoundExpr createFor(Table table, Column column, SequenceOptions options) {
    QualifiedName name =
        table
            .name()
            .sibling(
                options.name() != null
                    ? options.name().name()
                    : editor.freeName(table, List.of(column.name()), "seq", true));
    if (options.type() != null) {
      throw SqlState.SYNTAX_ERROR.error("an identity takes the type of its column");
    }
    editor.claim(name, false);
    Sequence sequence = defineNew(name, column.type(), options);
    editor.catalog.put(sequence.withOwner(ObjectAddress.column(table.id(), column.id())));
    return RelationConstants.nextValue(sequence.id(), column.type());
  }

  Column asIdentity(Table table, Column column, ColumnDefinition.Identity identity) {
    if (!column.notNull() || column.expression() != null || column.isIdentity()) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          "column \""
              + column.name()
              + "\" must be NOT NULL and have no default before identity can be added");
    }
    return column.withValue(
        generation(identity.always()), createFor(table, column, identity.options()));
  }

  private static Column.Generation generation(boolean always) {
    return always ? Column.Generation.IDENTITY_ALWAYS : Column.Generation.IDENTITY_BY_DEFAULT;
  }

  private Sequence ofIdentity(Column column) {
    if (!column.isIdentity()) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          "column \"" + column.name() + "\" is not an identity column");
    }
    return (Sequence) editor.entry(column.sequence());
  }

  Column alterIdentity(Column column, Alteration.AlterIdentity change) {
    alter(ofIdentity(column), change.options());
    return change.always() == null
        ? column
        : column.withValue(generation(change.always()), column.expression());
  }

  Table dropIdentity(Table table, Column column) {
    Sequence sequence = ofIdentity(column);
    editor.catalog.put(table.withColumn(column.withValue(Column.Generation.NONE, null)));
    new Drops(editor).drop(List.of(ObjectAddress.of(sequence.id())), false);
    return editor.table(table.id());
  }

  /** Gives an identity's sequence the type of its column. */
  void retype(Column column) {
    alter(
        ofIdentity(column),
        new SequenceOptions(Map.of(), TypeName.of(column.type().shortName()), null, null, null));
  }

  void restart(Sequence sequence) {
    alter(
        sequence,
        new SequenceOptions(
            Map.of(SequenceOptions.Option.RESTART, OptionalLong.empty()), null, null, null, null));
  }

  /** The changed sequence has a counter of its own, so a rollback brings the old position back. */
  void alter(Sequence old, SequenceOptions options) {
    if (options.numbers().isEmpty() && options.type() == null && options.cycle() == null) {
      save(old, options);
      return;
    }
    Sequence sequence = define(old.name(), old.type(), old, withoutName(options));
    Sequences sequences = editor.environment.sequences();
    Sequences.Position position = restarted(sequence, options, sequences.position(old));
    checkWithin("RESTART", position.value(), sequence.min(), sequence.max());
    sequences.move(sequence, position);
    editor.dropKeyspace(old.keyspace());
    save(sequence, options);
  }

  private static Sequences.Position restarted(
      Sequence sequence, SequenceOptions options, Sequences.Position otherwise) {
    OptionalLong restart = options.numbers().get(SequenceOptions.Option.RESTART);
    return restart == null
        ? otherwise
        : new Sequences.Position(restart.orElse(sequence.start()), false);
  }

  private Sequence defineNew(QualifiedName name, Type usual, SequenceOptions options) {
    Sequence sequence = define(name, usual, null, options);
    Sequences.Position position =
        restarted(sequence, options, new Sequences.Position(sequence.start(), false));
    checkWithin("RESTART", position.value(), sequence.min(), sequence.max());
    editor.environment.sequences().move(sequence, position);

    return sequence;
  }

  private Sequence define(
      QualifiedName name, Type usual, @Nullable Sequence old, SequenceOptions options) {
    Type type = options.type() == null ? usual : editor.type(options.type());
    if (!type.kind().isInteger()) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          "sequence type must be smallint, integer, or bigint");
    }
    long increment =
        number(options, SequenceOptions.Option.INCREMENT, 1, old == null ? null : old.increment());
    // A bound that was the old type's own becomes the new type's.
    boolean retyped = options.type() != null;
    boolean atLeast = retyped && old != null && old.min() == -greatest(old.type()) - 1;
    boolean atMost = retyped && old != null && old.max() == greatest(old.type());
    long min =
        number(
            options,
            SequenceOptions.Option.MINVALUE,
            increment > 0 && !atLeast ? 1 : -greatest(type) - 1,
            old == null || atLeast ? null : old.min());
    long max =
        number(
            options,
            SequenceOptions.Option.MAXVALUE,
            increment > 0 || atMost ? greatest(type) : -1,
            old == null || atMost ? null : old.max());
    long start =
        number(
            options,
            SequenceOptions.Option.START,
            increment > 0 ? min : max,
            old == null ? null : old.start());
    if (increment == 0 || min >= max) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          increment == 0
              ? "INCREMENT must not be zero"
              : "MINVALUE (" + min + ") must be less than MAXVALUE (" + max + ")");
    }
    checkWithin("MINVALUE", min, -greatest(type) - 1, greatest(type));
    checkWithin("MAXVALUE", max, min, greatest(type));
    checkWithin("START", start, min, max);
    checkWithin("CACHE", number(options, SequenceOptions.Option.CACHE, 1, null), 1, Long.MAX_VALUE);
    boolean cycle = options.cycle() != null ? options.cycle() : old != null && old.cycle();
    return new Sequence(
        old == null ? editor.catalog.newId() : old.id(),
        name,
        editor.newKeyspace(true),
        type,
        start,
        increment,
        min,
        max,
        cycle,
        old == null ? null : old.owner(),
        old == null ? null : old.comment());
  }

  private static long number(
      SequenceOptions options, SequenceOptions.Option option, long usual, @Nullable Long old) {
    OptionalLong given = options.numbers().get(option);
    return given != null ? given.orElse(usual) : old != null ? old : usual;
  }

  private static long greatest(Type type) {
    return type.kind() == Kind.SMALLINT
        ? Short.MAX_VALUE
        : type.kind() == Kind.INTEGER ? Integer.MAX_VALUE : Long.MAX_VALUE;
  }

  private static void checkWithin(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw SqlState.INVALID_PARAMETER_VALUE.error(
          option + " value (" + value + ") must be between " + least + " and " + most);
    }
  }

  private void save(Sequence sequence, SequenceOptions options) {
    List<String> parts = options.ownedBy();
    if (parts == null) {
      editor.catalog.put(sequence);
      return;
    }
    if (editor.catalog.isIdentity(sequence)) {
      throw SqlError.unsupported("changing the owner of an identity's sequence");
    }
    if (parts.size() == 1) {
      throw SqlState.SYNTAX_ERROR.error("invalid OWNED BY option");
    }
    int last = parts.size() - 1;
    Table table =
        parts.isEmpty()
            ? null
            : editor.table(new Name(last > 1 ? parts.get(last - 2) : null, parts.get(last - 1)));
    if (table != null && !table.name().schema().equals(sequence.name().schema())) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          "sequence must be in same schema as table it is linked to");
    }
    editor.catalog.put(
        sequence.withOwner(
            table == null
                ? null
                : ObjectAddress.column(table.id(), table.column(parts.get(last)).id())));
  }
}
