package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.MemoryReservation;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.HashedKey;
import org.weftdb.sql.table.RowChange;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Writes;

/**
 * {@code INSERT}, {@code UPDATE}, {@code DELETE} or {@code MERGE}. It works out every row's change
 * before it makes the first, so no part of the statement sees the statement's own writes.
 */
public final class Change {
  /**
   * What to do with the source's rows that meet a condition and no earlier clause's.
   *
   * @param action null to do nothing
   */
  public record Clause(Scalar condition, @Nullable Action action) {}

  /** What becomes of a row of the table that the source gives twice. */
  public enum Repeats {
    IMPOSSIBLE,
    IGNORED,
    REFUSED
  }

  /** Measuring a row fetches all its values, which a statement with few changes is spared. */
  private static final int UNMEASURED_CHANGES = 16;

  private final String verb;
  private final StoredTable table;
  private final Operator source;
  private final Clause[] clauses;
  private final Repeats repeats;
  private final @Nullable Upsert upsert;
  private final int slot;
  private final Scalar[] returning;

  /** Makes one whose {@code returning} reads the changed row from {@code slot}. */
  public Change(
      String verb,
      StoredTable table,
      Operator source,
      List<Clause> clauses,
      Repeats repeats,
      @Nullable Upsert upsert,
      int slot,
      List<Scalar> returning) {
    this.verb = verb;
    this.table = table;
    this.source = source;
    this.clauses = clauses.toArray(new Clause[0]);
    this.repeats = repeats;
    this.upsert = upsert;
    this.slot = slot;
    this.returning = Scalar.array(returning);
  }

  public StoredTable table() {
    return table;
  }

  /** Returns the slot of the table's current row. */
  public int slot() {
    return slot;
  }

  /** Returns what it may do with a row. */
  public List<Action> actions() {
    return Arrays.stream(clauses).map(Clause::action).filter(Objects::nonNull).toList();
  }

  public @Nullable Upsert upsert() {
    return upsert;
  }

  public Operator source() {
    return source;
  }

  /**
   * Runs it and returns the number of rows changed.
   *
   * @param postpone whether the writes wait for the rest of the statement, as a {@code WITH} item's
   *     do
   * @param returned takes the rows of {@code RETURNING}
   */
  public long run(Frame frame, Writes writes, boolean postpone, List<@Nullable Object[]> returned) {
    RowChange first = null;
    List<RowChange> changes = null;
    MemoryReservation memory = null;
    Set<HashedKey> seen = repeats == Repeats.IMPOSSIBLE ? null : new HashSet<>();
    for (Rows rows = source.open(frame); rows.next(); ) {
      RowChange change = prepare(frame, writes, seen);
      if (change == null) {
        continue;
      }
      if (upsert == null) {
        report(change, frame, returned);
      }
      if (first == null) {
        first = change;
        continue;
      }
      if (changes == null || memory == null) {
        changes = new ArrayList<>(List.of(first));
        memory = new MemoryReservation("a statement's changes");
      }
      if (changes.size() >= UNMEASURED_CHANGES) {
        memory.hold(change.row());
      }
      changes.add(change);
    }
    if (first == null) {
      return 0;
    }
    if (changes == null && upsert == null && !postpone) {
      writes.make(first);
      return 1;
    }
    changes = changes == null ? List.of(first) : changes;
    if (upsert != null) {
      return upsert(upsert, changes, frame, writes, postpone, returned);
    }
    if (postpone) {
      writes.postpone(changes);
    } else {
      writes.make(changes);
    }
    return changes.size();
  }

  private @Nullable RowChange prepare(Frame frame, Writes writes, @Nullable Set<HashedKey> seen) {
    for (Clause clause : clauses) {
      if (clause.condition.test(frame)) {
        RowChange change = clause.action == null ? null : clause.action.prepare(frame, writes);
        if (change == null
            || change.isInsert()
            || (!writes.hasPostponed(change)
                && (seen == null || seen.add(new HashedKey(change.key()))))) {
          return change;
        }
        if (repeats == Repeats.REFUSED) {
          throw SqlState.CARDINALITY_VIOLATION
              .error("MERGE command cannot affect row a second time")
              .hint("Ensure that not more than one source row matches any one target row.");
        }
        break;
      }
    }
    return null;
  }

  private void report(RowChange change, Frame frame, List<@Nullable Object[]> returned) {
    if (returning.length > 0) {
      // The scan may be the outer side of a join that has more matches for this row.
      @Nullable Object[] current = frame.rows[slot];
      frame.rows[slot] = change.row();
      returned.add(Scalar.evalAll(returning, frame));
      frame.rows[slot] = current;
    }
  }

  /**
   * Each row must see those before it, so postponed ones are made, undone, and made again later.
   */
  private long upsert(
      Upsert rule,
      List<RowChange> inserts,
      Frame frame,
      Writes writes,
      boolean postpone,
      List<@Nullable Object[]> returned) {
    int savepoint = frame.transaction.savepoint();
    Writes target = postpone ? writes.trial() : writes;
    target.reserveSlots(table.slots());
    Set<HashedKey> earlier = target.makePostponed(table);
    Set<HashedKey> touched = new HashSet<>();
    List<RowChange> made = new ArrayList<>();
    for (RowChange insert : inserts) {
      frame.tick();
      RowChange change = rule.resolve(insert, frame, target, touched, earlier);
      if (change != null) {
        made.add(postpone ? change.copy() : change);
        report(change, frame, returned);
        target.make(change);
        touched.add(new HashedKey(change.key()));
      }
    }
    if (postpone) {
      frame.transaction.rollbackTo(savepoint);
      writes.postpone(made);
    }
    return made.size();
  }

  /** Returns the expressions that it evaluates itself. */
  public List<Scalar> scalars() {
    List<Scalar> all = new ArrayList<>(Arrays.asList(returning));
    for (Clause clause : clauses) {
      all.add(clause.condition);
      all.addAll(clause.action == null ? List.of() : clause.action.scalars());
    }
    if (upsert != null && upsert.update() != null) {
      all.addAll(upsert.update().scalars());
      all.add(upsert.condition());
    }
    return all;
  }

  /** Adds this to an explanation. */
  public void explain(Explanation out, int depth) {
    out.title(verb + " on " + table.name(), depth);
    for (Action action : actions()) {
      if (action instanceof Update update && !update.added().isEmpty()) {
        out.detail("Added at Commit: " + String.join(", ", update.added()), depth);
      }
    }
    out.add(source, depth + 1);
    out.addSubqueries(scalars(), depth + 1);
  }
}
