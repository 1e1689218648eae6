package org.weftdb.sql.exec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.HashedKey;

/**
 * Locks one table's row in each row of its input, where the scan could not know which to lock. If
 * the scan only scouted, this then reads the row and applies the conditions to it.
 */
public final class LockRows extends Operator {
  private final Operator input;
  private final Scan.Target target;
  private final Scalar key;
  private final RowLock lock;
  private final @Nullable Scalar recheck;

  public LockRows(
      Operator input, Scan.Target target, Scalar key, RowLock lock, @Nullable Scalar recheck) {
    super(input);
    this.input = input;
    this.target = target;
    this.key = key;
    this.lock = lock;
    this.recheck = recheck;
  }

  @Override
  protected Rows start(Frame frame) {
    Rows rows = input.open(frame);
    // A scout meets a row twice if another transaction moves it along the index meanwhile.
    Set<HashedKey> given = new HashSet<>();
    return () -> {
      while (rows.next()) {
        byte[] bytes = (byte[]) key.eval(frame);
        if (bytes == null
            || (lock.take(frame.transaction, target.table(), bytes)
                && (recheck == null
                    || (stillMatches(frame, bytes, recheck) && given.add(new HashedKey(bytes)))))) {
          return true;
        }
      }
      return false;
    };
  }

  private boolean stillMatches(Frame frame, byte[] bytes, Scalar conditions) {
    // A row that was taken and finished since the scouting is passed over without a read.
    Object[] newest = frame.transaction.peek(target.table().keyspace(), bytes);
    if (newest == null || !target.mayPass(frame, newest, conditions)) {
      return false;
    }
    Object[] row = frame.transaction.get(target.table().keyspace(), bytes, target.columns());
    if (row == null) {
      return false;
    }
    target.present(frame, bytes, row);
    return conditions.test(frame);
  }

  @Override
  public List<String> describe() {
    return List.of("LockRows");
  }
}
