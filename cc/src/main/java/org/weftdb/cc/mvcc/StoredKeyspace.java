package org.weftdb.cc.mvcc;

import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Stopped;
import org.weftdb.storage.key.Keys;
import org.weftdb.storage.table.OrderedTable;
import org.weftdb.storage.table.TableStore;

/** A keyspace: its table of settled rows, its counter, and the ranges that have been read in it. */
public final class StoredKeyspace implements Keyspace, OrderedTable.Owner<KeyState> {
  public final OrderedTable<KeyState> table;
  public final RangeReaders rangeReaders = new RangeReaders();
  public final KeyspaceCounter counter;

  private final int id;
  private final boolean keysOnly;
  private volatile Label label;

  StoredKeyspace(int id, boolean keysOnly, TableStore tables, MovedCounters movedCounters) {
    this.id = id;
    this.keysOnly = keysOnly;
    this.label = new PlainLabel(id);
    this.counter = new KeyspaceCounter(tag(), movedCounters);
    this.table = tables.create(id, keysOnly, this);
  }

  /** Returns what the files call the keyspace: twice its id, plus one if it is keys only. */
  public long tag() {
    return 2L * id + (keysOnly ? 1 : 0);
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long estimatedSize() {
    return table.count(Keys.FIRST, null);
  }

  @Override
  public Counter counter() {
    return counter;
  }

  @Override
  public void setLabel(Label label) {
    this.label = label;
  }

  @Override
  public Label label() {
    return label;
  }

  @Override
  public KeyState newResidentKey(byte[] key, @Nullable Object @Nullable [] row) {
    return new KeyState(this, key, row);
  }

  @Override
  public RuntimeException dropped() {
    return new Stopped(Stopped.Reason.CLOSED, label.name() + " has been dropped or closed");
  }

  private record PlainLabel(int id) implements Label {
    @Override
    public String name() {
      return "keyspace " + id;
    }

    @Override
    public String key(byte[] key) {
      return "0x" + HexFormat.of().formatHex(key);
    }

    @Override
    public String columns(long columns) {
      long named = columns & ~Columns.EXISTENCE;
      if (named == 0 || columns == Columns.ALL) {
        return "";
      }
      return "columns " + BitSet.valueOf(new long[] {named});
    }
  }
}
