package org.weftdb.sql.catalog;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weftdb.sql.bound.BoundExpr;
import org.weftdb.sql.bound.BoundFrom;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundVisitor;
import org.weftdb.sql.bound.Op;
import org.weftdb.sql.bound.RelationConstants;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** Works out what an entry depends on. These are PostgreSQL's rules for {@code pg_depend}. */
final class DependencyFinder extends BoundVisitor {
  private final Set<ObjectDependency> found = new LinkedHashSet<>();
  private final Map<Integer, Integer> relationOfRange = new HashMap<>();
  private final boolean within;
  private ObjectAddress dependent;

  /** Whether the dependent goes along with the columns that it reads. */
  private boolean automatic;

  private DependencyFinder(Entry entry, boolean within) {
    this.within = within;
    dependent = ObjectAddress.of(entry.id());
  }

  /** Returns what an entry depends on; unless {@code within}, only among other entries. */
  static Set<ObjectDependency> of(Entry entry, boolean within) {
    DependencyFinder finder = new DependencyFinder(entry, within);
    if (entry instanceof Table table) {
      finder.table(table);
    } else if (entry instanceof View view) {
      finder.visit(view.query());
    } else if (entry instanceof Sequence sequence && sequence.owner() != null) {
      finder.need(sequence.owner(), true);
    } else if (entry instanceof Procedure procedure) {
      for (Procedure.Parameter parameter : procedure.parameters()) {
        finder.need(parameter.type());
        finder.visit(parameter.defaultValue());
      }
    }
    return finder.found;
  }

  private void table(Table table) {
    relationOfRange.put(0, table.id());
    for (Column column : table.columns()) {
      dependent = ObjectAddress.column(table.id(), column.id());
      need(column.type());
      if (column.generation() == Column.Generation.NONE) {
        dependent = new ObjectAddress(table.id(), ObjectAddress.Part.DEFAULT, column.id());
      }
      if (!column.isIdentity()) {
        visit(column.expression());
      }
    }
    automatic = true;
    for (Check check : table.checks()) {
      dependent = ObjectAddress.constraint(table.id(), check.id());
      visit(check.condition());
    }
    for (Index index : table.indexes()) {
      dependent = ObjectAddress.constraint(table.id(), index.id());
      visitAll(BoundKey.values(index.parts()));
      visit(index.predicate());
      needColumns(table.id(), index.included(), true);
    }
    for (ForeignKey key : table.foreignKeys()) {
      dependent = ObjectAddress.constraint(table.id(), key.id());
      needColumns(table.id(), key.columns(), true);
      needColumns(key.parent(), key.parentColumns(), false);
      need(ObjectAddress.constraint(key.parent(), key.parentIndex()), false);
    }
  }

  @Override
  protected boolean meet(BoundExpr expression) {
    if (expression instanceof BoundExpr.Variable variable) {
      Integer relation = relationOfRange.get(variable.range());
      if (relation != null && variable.column() != BoundExpr.Variable.WHOLE_ROW) {
        need(ObjectAddress.column(relation, variable.column()), automatic);
      }
    } else if (expression.is(Op.RELATION)) {
      need(ObjectAddress.of(RelationConstants.idIn(expression)), false);
    } else if (expression instanceof BoundExpr.Literal
        || expression.is(Op.CAST)
        || expression.is(Op.COERCION)
        || expression.is(Op.ARRAY)) {
      need(expression.type());
    }
    return true;
  }

  @Override
  protected void meet(BoundFrom from) {
    if (from instanceof BoundFrom.Relation relation) {
      relationOfRange.put(relation.range(), relation.id());
      need(ObjectAddress.of(relation.id()), false);
    }
  }

  @Override
  protected void meet(BoundQuery query) {
    if (query.body() instanceof BoundQuery.Select select) {
      for (BoundQuery.PrimaryKey key : select.keys()) {
        need(ObjectAddress.constraint(key.table(), key.index()), false);
      }
    }
  }

  private void needColumns(int table, List<Integer> columns, boolean goesAlong) {
    for (int column : columns) {
      need(ObjectAddress.column(table, column), goesAlong);
    }
  }

  private void need(Type type) {
    Type element = type.kind() == Kind.ARRAY ? type.element() : type;
    if (element.kind() == Kind.ENUM) {
      need(ObjectAddress.of(element.labels().id()), false);
    }
  }

  private void need(ObjectAddress referenced, boolean goesAlong) {
    if (within || referenced.entry() != dependent.entry()) {
      found.add(new ObjectDependency(dependent, referenced, goesAlong));
    }
  }
}
