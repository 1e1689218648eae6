package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundChange;
import org.weftdb.sql.expr.Arithmetic;
import org.weftdb.sql.expr.Scalar;

/**
 * Changes a table for each row of a source.
 *
 * @param target within the source, unless the statement is an insert
 * @param joined whether the source may give one of the table's rows twice
 */
public record Modify(
    BoundChange.Verb verb,
    Logical.Scan target,
    Logical source,
    boolean joined,
    List<Clause> clauses,
    @Nullable OnConflict onConflict,
    List<Scalar> returning)
    implements Logical {

  /**
   * What is done with the rows that meet a condition and no earlier clause's.
   *
   * @param action null to do nothing
   * @param row for an insert, the value of each column
   */
  public record Clause(
      Scalar condition,
      BoundChange.@Nullable Verb action,
      List<Scalar> row,
      List<Assignment> set) {}

  /**
   * The new value of the column at a place.
   *
   * @param sum if the column is only added to, the addition or subtraction, of which {@code value}
   *     is then the other operand
   */
  public record Assignment(int position, Scalar value, @Nullable Arithmetic sum) {}

  /**
   * {@code ON CONFLICT}.
   *
   * @param set empty for {@code DO NOTHING}
   * @param startsSideChanges whether only the update reads the statement's changes in {@code WITH}
   */
  public record OnConflict(
      List<Scalar> keys,
      Scalar keysWhere,
      @Nullable String constraint,
      int excludedSlot,
      List<Assignment> set,
      Scalar where,
      boolean startsSideChanges) {}

  @Override
  public Logical map(Rewriter rewriter) {
    Logical rows = rewriter.input(source);
    List<Clause> others = new ArrayList<>(clauses.size());
    for (Clause clause : clauses) {
      others.add(
          new Clause(
              rewriter.scalar(clause.condition),
              clause.action,
              rewriter.scalars(clause.row),
              map(clause.set, rewriter)));
    }
    OnConflict conflict =
        onConflict == null
            ? null
            : new OnConflict(
                rewriter.scalars(onConflict.keys),
                rewriter.scalar(onConflict.keysWhere),
                onConflict.constraint,
                onConflict.excludedSlot,
                map(onConflict.set, rewriter),
                rewriter.scalar(onConflict.where),
                onConflict.startsSideChanges);
    return new Modify(verb, target, rows, joined, others, conflict, rewriter.scalars(returning));
  }

  private static List<Assignment> map(List<Assignment> set, Rewriter rewriter) {
    List<Assignment> others = new ArrayList<>(set.size());
    for (Assignment assignment : set) {
      others.add(
          new Assignment(assignment.position, rewriter.scalar(assignment.value), assignment.sum));
    }
    return others;
  }
}
