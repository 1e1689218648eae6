package org.weftdb.sql.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Frame;
import org.weftdb.storage.jit.OutOfLine;
import org.weftdb.storage.key.KeyWriter;

/** The writes of one statement. Foreign keys act and are checked when it {@link #finish}es. */
public final class Writes {
  private final Environment environment;
  private final Transaction transaction;
  private final Tables tables;
  private final DeferredChecks deferred;
  private int slots = 1;
  private @Nullable Frame frame;
  private @Nullable List<RowChange> unchecked;
  private @Nullable List<RowChange> postponed;

  public Writes(Environment environment, Tables tables, DeferredChecks deferred) {
    this.environment = environment;
    this.transaction = environment.catalog().transaction();
    this.tables = tables;
    this.deferred = deferred;
  }

  /** Returns another for the same statement, whose writes will be undone and need no checks. */
  public Writes trial() {
    return new Writes(environment, tables, deferred);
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

  StoredTable table(CatalogKey key, boolean written) {
    StoredTable table = tables.table(key, written);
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

  /** Makes changes, after any that were postponed. Of two changes of one row the first counts. */
  public void make(List<RowChange> changes) {
    List<RowChange> all = changes;
    if (postponed != null) {
      all = postponed;
      postponed = null;
      all.addAll(changes);
      Set<List<Object>> rows = new HashSet<>();
      all.removeIf(
          change ->
              !change.isInsert()
                  && !rows.add(List.of(change.table.keyspace().id(), new HashedKey(change.key()))));
    }
    for (RowChange change : all) {
      reserveSlots(change.table.slots());
      change.retire(this);
    }
    int count = 0;
    for (RowChange change : all) {
      if (++count % 1024 == 0) {
        environment.checkStopped();
      }
      install(change);
    }
  }

  @OutOfLine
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
