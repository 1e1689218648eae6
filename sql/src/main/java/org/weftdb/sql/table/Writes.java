package org.weftdb.sql.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.storage.key.KeyWriter;

/** The writes of one statement. Foreign keys act and are checked when it {@link #finish}es. */
public final class Writes {
  private static final int ROWS_BETWEEN_CHECKS = 64;

  private final Environment environment;
  private final Transaction transaction;
  private final Tables tables;
  private final DeferredChecks deferred;
  private int slots = 1;
  private int rows;
  private @Nullable Frame frame;
  private @Nullable List<RowChange> unchecked;
  private @Nullable List<RowChange> postponed;
  private @Nullable Set<List<Object>> taken;

  public Writes(Environment environment, Tables tables, DeferredChecks deferred) {
    this.environment = environment;
    this.transaction = environment.catalog().transaction();
    this.tables = tables;
    this.deferred = deferred;
  }

  /** Returns another for the same statement, whose writes will be undone and need no checks. */
  public Writes trial() {
    Writes trial = new Writes(environment, tables, deferred);
    if (postponed != null) {
      trial.postpone(postponed.stream().map(RowChange::copy).toList());
    }
    return trial;
  }

  Environment environment() {
    return environment;
  }

  Transaction transaction() {
    return transaction;
  }

  KeyWriter keyWriter() {
    return environment.keyWriter();
  }

  StoredTable table(int id, boolean written) {
    StoredTable table = tables.table(id, written);
    reserveSlots(table.slots());
    return table;
  }

  DeferredChecks deferred() {
    return deferred;
  }

  /** Makes room for the expressions of a table that has {@link StoredTable#slots}. */
  public void reserveSlots(int needed) {
    if (needed > slots) {
      slots = needed;
      frame = null;
    }
  }

  /** Returns a frame in which a table's expressions see a row. */
  public Frame frameOver(@Nullable Object[] row) {
    if (frame == null) {
      frame = new Frame(environment, slots, 0, Frame.NULLS);
    }
    frame.rows[0] = row;
    return frame;
  }

  /** Keeps changes back until the statement has read all that it reads. */
  public void postpone(List<RowChange> changes) {
    postponed = postponed == null ? new ArrayList<>() : postponed;
    postponed.addAll(changes);
    taken = taken == null ? new HashSet<>() : taken;
    for (RowChange change : changes) {
      if (!change.isInsert()) {
        taken.add(rowOf(change));
      }
    }
  }

  /**
   * Whether an earlier part of the statement changes the same row. Only the first change counts.
   */
  public boolean hasPostponed(RowChange change) {
    return taken != null && taken.contains(rowOf(change));
  }

  private static List<Object> rowOf(RowChange change) {
    return List.of(change.table.keyspace().id(), new HashedKey(change.key()));
  }

  /** Makes the postponed changes, and returns the keys of the rows that they leave in a table. */
  public Set<HashedKey> makePostponed(StoredTable table) {
    List<RowChange> changes = postponed;
    if (changes == null) {
      return Set.of();
    }
    make(List.of());
    Set<HashedKey> keys = new HashSet<>();
    for (RowChange change : changes) {
      if (change.after != null && change.table.keyspace().id() == table.keyspace().id()) {
        keys.add(new HashedKey(change.key()));
      }
    }
    return keys;
  }

  /** Makes one change. */
  public void make(RowChange change) {
    if (postponed != null) {
      make(List.of(change));
      return;
    }
    reserveSlots(change.table.slots());
    change.retire(this);
    install(change);
  }

  /** Makes changes, after any that were postponed. */
  public void make(List<RowChange> changes) {
    List<RowChange> all = changes;
    if (postponed != null) {
      all = postponed;
      postponed = null;
      all.addAll(changes);
    }

    for (RowChange change : all) {
      tick();
      reserveSlots(change.table.slots());
      change.retire(this);
    }
    for (RowChange change : all) {
      tick();
      install(change);
    }
  }

  /** Counts a row that is written or checked, and now and then checks for a cancel. */
  public void tick() {
    if (++rows % ROWS_BETWEEN_CHECKS == 0) {
      environment.checkStopped();
    }
  }

  private void install(RowChange change) {
    change.install(this);
    if (ForeignKeys.concern(change)) {
      unchecked = unchecked == null ? new ArrayList<>() : unchecked;
      unchecked.add(change);
    }
  }

  /** Returns the changes that foreign keys have not yet seen, or null. */
  @Nullable List<RowChange> takeUnchecked() {
    List<RowChange> taken = unchecked;
    unchecked = null;
    return taken;
  }

  /** Ends the statement. */
  public void finish() {
    if (postponed != null) {
      make(List.of());
    }
    if (unchecked != null) {
      new ForeignKeys(this).enforce();
    }
  }
}
