package org.weftdb.cc.mvcc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;

/**
 * One committed write to a key, until it is folded into the row. Once installed it is reached only
 * through its {@link KeyState}, whose monitor guards it.
 */
public final class RowVersion {
  public final Participant writer;
  final String statement;
  public final long time;
  public long columns;
  public @Nullable Object @Nullable [] values;

  @Nullable RowVersion newer;
  public @Nullable RowVersion older;

  /** The last time that this or an older version was committed. */
  public long latest;

  /** Until it is installed: the key's newest row with it, and the versions that it goes behind. */
  @Nullable Object @Nullable [] row;

  List<RowVersion> successors = List.of();

  RowVersion(KeyAccess write, long time) {
    this.writer = write.txn.participant;
    this.statement = write.writeStatement;
    this.time = time;
    this.columns = write.written;
    this.values = write.values;
  }

  /** Returns the columns that none of its successors overwrites. */
  long surviving() {
    long left = columns;
    for (int i = 0; i < successors.size(); i++) {
      left &= ~successors.get(i).columns;
    }
    return left;
  }

  public Dependency.Use use() {
    return new Dependency.Use(writer.id(), statement, true);
  }
}
