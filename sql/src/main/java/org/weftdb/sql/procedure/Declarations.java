package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TypeResolver;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.type.Type;

/** Compiles what follows {@code DECLARE}. Each variable starts afresh when its block is entered. */
final class Declarations {
  private final RoutineBuilder builder;
  private final BodyTokens tokens;
  private final Host host;

  /** The variables without an initial value, for which one step does. */
  private final List<Integer> toClear = new ArrayList<>();

  Declarations(RoutineBuilder builder, Host host) {
    this.builder = builder;
    this.tokens = builder.tokens;
    this.host = host;
  }

  void compile() {
    // The outermost block is entered once, when every variable is null anyway.
    Step clearing = builder.scopes.size() <= 2 ? null : builder.emit("DECLARE", this::clear);
    while (!tokens.sees("begin")) {
      if (!tokens.take("declare")) {
        builder.beginStatement();
        declaration();
        tokens.expect(";");
      }
    }
    if (clearing != null) {
      toClear.forEach(clearing::setting);
    }
  }

  private boolean clear(Host unused, @Nullable Object[] values) {
    toClear.forEach(slot -> values[slot] = null);
    return false;
  }

  private void declaration() {
    String name = tokens.name();
    if (tokens.take("alias", "for")) {
      builder.declare(name, builder.variable());
      return;
    }
    if (tokens.sees("cursor") || tokens.sees("scroll") || tokens.sees("no", "scroll")) {
      throw SqlError.unsupported("a cursor");
    }
    boolean constant = tokens.take("constant");
    int from = tokens.position();
    tokens.skipTo("%", "collate", "not", ":=", "=", "default");
    int to = tokens.position();
    if (tokens.take("%", "rowtype")) {
      if (constant || !tokens.sees(";")) {
        throw SqlError.unsupported("CONSTANT, NOT NULL or an initial value with %ROWTYPE");
      }
      declareRow(name, relation(from, to));
      return;
    }
    Type type = tokens.take("%", "type") ? typeOf(from, to) : named(from, to);
    if (tokens.sees("collate")) {
      throw SqlError.unsupported("COLLATE in a declaration");
    }
    Variable variable =
        new Variable(name, builder.newSlot(), type, constant, tokens.take("not", "null"));
    if (tokens.take(":=") || tokens.take("=") || tokens.take("default")) {
      Fragment initial = builder.expression();
      builder
          .emit(assigning(initial, new Target(variable, null, null)))
          .using(initial)
          .setting(variable.slot());
    } else if (variable.notNull()) {
      throw SqlState.NULL_VALUE_NOT_ALLOWED.error(
          "variable \"" + name + "\" must have a default value, since it's declared NOT NULL");
    } else {
      toClear.add(variable.slot());
    }
    builder.declare(name, variable);
  }

  static Step.Action assigning(Fragment value, Target target) {
    return (host, values) -> {
      value.assign(target, host, values);
      return false;
    };
  }

  private void declareRow(String name, List<Column> columns) {
    List<ResultColumn> shape =
        columns.stream().map(c -> new ResultColumn(c.name(), c.type(), null, null)).toList();
    Variable variable = new Variable(name, builder.newSlot(), null, false, false, shape);
    toClear.add(variable.slot());
    builder.declare(name, variable);
  }

  private @Nullable Type named(int from, int to) {
    if (to == from + 1 && tokens.at(from).is("record")) {
      return null;
    }
    return TypeResolver.resolve(
        Parser.typeName(tokens.text(from, to)), host.catalog(), host.searchPath());
  }

  private @Nullable Type typeOf(int from, int to) {
    String name = tokens.at(to - 1).value();
    Variable variable = to == from + 1 ? builder.find(null, name) : null;
    if (variable != null) {
      return variable.type();
    }
    List<Column> columns = to > from + 2 ? relation(from, to - 2) : List.of();
    int position = Column.find(columns, name);
    if (position < 0) {
      throw SqlState.SYNTAX_ERROR.error("invalid type name \"" + tokens.text(from, to) + "%TYPE\"");
    }
    return columns.get(position).type();
  }

  private List<Column> relation(int from, int to) {
    Name name = new Name(to > from + 1 ? tokens.at(from).value() : null, tokens.at(to - 1).value());
    Entry entry = Binder.relation(name, host.catalog(), host.searchPath(), false);
    if (entry instanceof Table table) {
      return table.columns();
    } else if (entry instanceof View view) {
      return view.columns();
    }
    throw SqlState.WRONG_OBJECT_TYPE.error("\"" + name + "\" is not a table");
  }
}
