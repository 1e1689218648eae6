package org.weftdb.sql.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.Version;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Constant;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.NextValue;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/**
 * Binds the expressions that belong to a table, with its row in slot 0. Their names are looked for
 * in the table's schema and then in {@code public}, so they mean the same to every connection.
 */
public final class TableCompiler {
  private final Binding binding;
  private final Table table;
  private final ExprBinder exprs;

  public TableCompiler(Environment environment, Table table) {
    this(environment, table, table.name().name());
  }

  /** Makes one for expressions that know the table by an alias. */
  TableCompiler(Environment environment, Table table, String alias) {
    this.binding = new Binding(environment, Parameters.none());
    this.table = table;
    binding.searchPath = path(table);
    List<Field> fields = Field.of(table.name(), table.columns(), binding.newSlot());
    this.exprs =
        new ExprBinder(
            binding,
            Scope.open(null, binding, "")
                .with(List.of(new Range(alias, table.name().schema(), fields, List.of())), fields));
  }

  /** Returns the schemas in which the names in a table's expressions are looked for. */
  public static List<String> path(Table table) {
    return List.of(table.name().schema(), Schema.PUBLIC);
  }

  /** Returns the table under a key, compiled once for all who see this version of it. */
  public static StoredTable compiled(Environment environment, CatalogKey key, boolean written) {
    Version version = environment.catalog().read(key, written);
    if (version.compiled() instanceof StoredTable known) {
      return known;
    }
    if (!(version.entry() instanceof Table table)) {
      throw SqlState.UNDEFINED_TABLE.error("relation \"" + key.name() + "\" does not exist");
    }
    TableCompiler compiler = new TableCompiler(environment, table);
    compiler.binding.storedTable = true;
    StoredTable compiled = compiler.compile();
    version.setCompiled(compiled);
    return compiled;
  }

  /** Compiles one index that the catalog holds, whatever the state of the table's other parts. */
  public StoredIndex storedIndex(Index index) {
    binding.storedTable = true;
    return index(index, index.keyspace());
  }

  /** Compiles the table, and so checks its expressions. */
  public StoredTable compile() {
    Index key = table.primaryKey();
    List<StoredIndex> indexes = new ArrayList<>();
    indexes.add(
        index(
            key != null
                ? key
                : new Index("", Index.Role.PRIMARY_KEY, 0, List.of(), null, true, List.of()),
            table.keyspace()));
    for (Index index : table.indexes()) {
      if (index.role() != Index.Role.PRIMARY_KEY) {
        indexes.add(index(index, index.keyspace()));
      }
    }
    List<Scalar> defaults = new ArrayList<>();
    for (Column column : table.columns()) {
      defaults.add(
          column.generation() == Column.Generation.STORED
              ? generated(column)
              : rebindDefault(binding, table, column));
    }
    List<Scalar> checks = new ArrayList<>();
    for (Check check : table.checks()) {
      checks.add(check(Parser.expression(check.condition())));
    }
    return new StoredTable(table, indexes, defaults, checks, binding.slots());
  }

  private StoredIndex index(Index index, int keyspace) {
    List<Scalar> parts = new ArrayList<>();
    for (Index.Part part : index.parts()) {
      Scalar value =
          part.isExpression()
              ? indexed(Parser.expression(part.text()))
              : exprs.scope.fields().get(table.position(part.text())).value();
      if (value.type().kind() == Kind.JSON || value.type().kind() == Kind.ROW) {
        throw SqlState.UNDEFINED_OBJECT.error(
            "data type "
                + value.type().name()
                + " has no default operator class for access method \"btree\"");
      }
      parts.add(value);
    }
    Scalar predicate =
        index.predicate() == null
            ? null
            : binding.coercions.argument(
                indexed(Parser.expression(index.predicate())), Type.BOOLEAN, "WHERE");
    return new StoredIndex(table, index, binding.catalog.keyspace(keyspace), parts, predicate);
  }

  /** Binds a part or the predicate of an index. */
  public Scalar indexed(Expr expr) {
    return immutable(binding.coercions.known(bind(exprs, expr, "index expressions")), "an index");
  }

  /** Binds the condition of a check constraint. */
  public Scalar check(Expr expr) {
    return binding.coercions.argument(
        bind(exprs, expr, "check constraints"), Type.BOOLEAN, "CHECK");
  }

  /** Binds what turns a row into a column's new value, as {@code USING} does. */
  public Scalar conversion(Expr expr, Column column) {
    return binding.coercions.assign(bind(exprs, expr, "transform expressions"), column);
  }

  /** Returns how many slots the expressions bound so far need. */
  public int slots() {
    return binding.slots();
  }

  private Scalar generated(Column column) {
    Scalar value =
        immutable(
            conversion(Parser.expression(requireNonNull(column.expression())), column),
            "a generated column");
    List<ColumnRef> read = new ArrayList<>();
    value.collectColumns(read);
    for (ColumnRef other : read) {
      if (table.columns().get(other.position()).generation() == Column.Generation.STORED) {
        throw SqlState.INVALID_OBJECT_DEFINITION.error(
            "cannot use generated column \"" + other + "\" in column generation expression");
      }
    }
    return value;
  }

  /** Binds a column's default for a frame that {@code binding} lays out. */
  static Scalar rebindDefault(Binding binding, Table table, Column column) {
    if (column.isIdentity()
        || (column.sequence() != null
            && Binder.nextValueText(column.sequence(), table.name()).equals(column.expression()))) {
      return binding.coercions.assign(new NextValue(requireNonNull(column.sequence())), column);
    }
    if (column.expression() == null) {
      return new Constant(column.type(), null);
    }
    List<String> path = binding.searchPath;
    binding.searchPath = path(table);
    Scope scope =
        Scope.open(null, binding, "").with(List.of(), Field.of(table.name(), table.columns(), 0));
    Scalar value =
        bind(
            new ExprBinder(binding, scope),
            Parser.expression(column.expression()),
            "DEFAULT expressions");
    binding.searchPath = path;
    if (value.has(Scalar.ROW)) {
      throw SqlError.unsupported("a column reference in a DEFAULT expression");
    }
    return binding.coercions.assign(value, column);
  }

  private static Scalar bind(ExprBinder exprs, Expr expr, String clause) {
    Scalar value = exprs.in(clause).bind(expr);
    if (value.has(Scalar.SUBQUERY)) {
      throw SqlError.unsupported("a subquery in " + clause);
    }
    return value;
  }

  private Scalar immutable(Scalar value, String what) {
    if (!binding.storedTable && value.has(Scalar.STABLE | Scalar.VOLATILE)) {
      throw SqlState.INVALID_OBJECT_DEFINITION.error(
          "functions in " + what + " must be marked IMMUTABLE");
    }
    return value;
  }
}
