package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.NextValue;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.ast.Alteration;
import org.weftdb.sql.parse.ast.ColumnDefinition;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.SequenceOptions;
import org.weftdb.sql.parse.ast.TypeName;
import org.weftdb.sql.parse.ast.Written;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Makes and changes sequences, those of serial and identity columns included. */
final class SequenceDdl {
  private final Editor editor;

  SequenceDdl(Editor editor) {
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

  QualifiedName createFor(Table table, Column column, SequenceOptions options) {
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
    editor.catalog.put(defineNew(name, column.type(), options).withOwner(table.name().name()));
    return name;
  }

  Column asIdentity(Table table, Column column, ColumnDefinition.Identity identity) {
    if (!column.notNull() || column.expression() != null || column.isIdentity()) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          "column \""
              + column.name()
              + "\" must be NOT NULL and have no default before identity can be added");
    }
    return column
        .withSequence(createFor(table, column, identity.options()))
        .withValue(generation(identity.always()), null);
  }

  private static Column.Generation generation(boolean always) {
    return always ? Column.Generation.IDENTITY_ALWAYS : Column.Generation.IDENTITY_BY_DEFAULT;
  }

  private Sequence ofIdentity(Column column) {
    if (!column.isIdentity()) {
      throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
          "column \"" + column.name() + "\" is not an identity column");
    }
    return (Sequence) requireNonNull(editor.relation(requireNonNull(column.sequence())));
  }

  Column alterIdentity(Column column, Alteration.AlterIdentity change) {
    alter(ofIdentity(column), change.options());
    return change.always() == null ? column : column.withValue(generation(change.always()), null);
  }

  Column dropIdentity(Column column) {
    Sequence sequence = ofIdentity(column);
    editor.catalog.remove(sequence);
    editor.dropKeyspace(sequence.keyspace());
    return column.withSequence(null).withValue(Column.Generation.NONE, null);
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
    editor.environment.sequences().forget(name);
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
    disown(sequence);
    if (parts.size() == 1) {
      throw SqlState.SYNTAX_ERROR.error("invalid OWNED BY option");
    }
    int last = parts.size() - 1;
    Table table =
        parts.isEmpty()
            ? null
            : editor.table(new Name(last > 1 ? parts.get(last - 2) : null, parts.get(last - 1)));
    if (table != null) {
      if (!table.name().schema().equals(sequence.name().schema())) {
        throw SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE.error(
            "sequence must be in same schema as table it is linked to");
      }
      if (table.columns().get(table.position(parts.get(last))).sequence() != null) {
        throw SqlError.unsupported("a column that owns two sequences");
      }
      editor.catalog.put(
          TableAlteration.changed(
              table, parts.get(last), column -> column.withSequence(sequence.name())));
    }
    editor.catalog.put(sequence.withOwner(table == null ? null : table.name().name()));
  }

  /** Takes a sequence from the column that owns it, if there still is one. */
  void disown(Sequence sequence) {
    if (sequence.owner() != null
        && editor.relation(sequence.name().sibling(sequence.owner())) instanceof Table table) {
      for (Column column : table.columns()) {
        if (sequence.name().equals(column.sequence())) {
          if (column.isIdentity()) {
            throw SqlState.DEPENDENT_OBJECTS_STILL_EXIST.error(
                "column "
                    + column.name()
                    + " of table "
                    + table.name().name()
                    + " requires sequence "
                    + sequence.name().name());
          }
          editor.catalog.put(
              TableAlteration.changed(table, column.name(), owner -> owner.withSequence(null)));
        }
      }
    }
  }

  /**
   * Returns the text that a table keeps of an expression. A bare {@code nextval} has one spelling.
   */
  String spelled(Written<Expr> value, List<String> path, QualifiedName table) {
    if (value.tree() instanceof Expr.Call call
        && call.function().name().equals("nextval")
        && call.arguments().size() == 1) {
      Expr argument =
          call.arguments().get(0) instanceof Expr.Cast cast
              ? cast.operand()
              : call.arguments().get(0);
      if (argument instanceof Expr.Literal literal && literal.value() instanceof String text) {
        return Binder.nextValueText(
            RelationNames.sequence(editor.catalog, text, path).name(), table);
      }
    }
    return value.text();
  }

  /** Whether a column's default draws from a sequence. */
  boolean drawsFrom(Table table, Column column, QualifiedName sequence) {
    String text = column.expression();
    if (text == null || !text.toLowerCase(Locale.ROOT).contains("nextval")) {
      return false;
    }
    boolean plain = text.startsWith("nextval('") && text.endsWith("'::regclass)");
    return plain
        ? text.equals(Binder.nextValueText(sequence, table.name()))
        : draws(editor.compile(table).expression(table.position(column.name())), sequence);
  }

  private static boolean draws(Scalar value, QualifiedName sequence) {
    return value instanceof NextValue next
        ? next.sequence().equals(sequence)
        : value.operands().stream().anyMatch(operand -> draws(operand, sequence));
  }
}
