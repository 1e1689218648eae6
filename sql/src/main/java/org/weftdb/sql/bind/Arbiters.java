package org.weftdb.sql.bind;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Expr;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;

/** Finds the unique indexes that an {@code ON CONFLICT} clause is about. */
final class Arbiters {
  private Arbiters() {}

  static List<StoredIndex> find(
      Dml.OnConflict clause, StoredTable table, String alias, Binding binding) {
    boolean any = clause.keys().isEmpty() && clause.constraint() == null;
    if (any && !clause.set().isEmpty()) {
      throw SqlState.SYNTAX_ERROR.error(
          "ON CONFLICT DO UPDATE requires inference specification or constraint name");
    }
    TableCompiler compiler = new TableCompiler(binding.environment, table.definition(), alias);
    List<Scalar> keys = new ArrayList<>();
    for (Expr key : clause.keys()) {
      keys.add(compiler.indexed(key));
    }
    List<Scalar> given =
        clause.keysWhere() == null
            ? List.of()
            : Junction.conjuncts(compiler.indexed(clause.keysWhere()));
    List<StoredIndex> found = new ArrayList<>();
    for (StoredIndex index : table.indexes()) {
      Index definition = index.definition();
      if (definition.isUnique()
          && index.width() > 0
          && (any
              || (clause.constraint() == null
                  ? isInferred(index, keys, given)
                  : definition.isConstraint() && definition.name().equals(clause.constraint())))) {
        found.add(index);
      }
    }
    if (found.isEmpty() && !any) {
      if (clause.constraint() != null
          && table.definition().constraintNames().contains(clause.constraint())) {
        throw SqlState.WRONG_OBJECT_TYPE.error(
            "constraint in ON CONFLICT clause has no associated index");
      }
      throw clause.constraint() == null
          ? SqlState.INVALID_COLUMN_REFERENCE.error(
              "there is no unique or exclusion constraint matching the ON CONFLICT specification")
          : SqlState.UNDEFINED_OBJECT.error(
              "constraint \""
                  + clause.constraint()
                  + "\" for table \""
                  + table.name()
                  + "\" does not exist");
    }
    return found;
  }

  private static boolean isInferred(StoredIndex index, List<Scalar> keys, List<Scalar> given) {
    List<Scalar> parts = new ArrayList<>();
    for (int i = 0; i < index.width(); i++) {
      parts.add(index.part(i));
    }
    return covers(parts, keys)
        && covers(keys, parts)
        && (index.predicate() == null || covers(given, Junction.conjuncts(index.predicate())));
  }

  private static boolean covers(List<Scalar> all, List<Scalar> some) {
    for (Scalar scalar : some) {
      if (Scalar.indexOf(all, scalar) < 0) {
        return false;
      }
    }
    return true;
  }
}
