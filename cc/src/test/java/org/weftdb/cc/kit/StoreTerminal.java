package org.weftdb.cc.kit;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weftdb.cc.Client;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;

/** Runs steps on the root keyspace of a store. Each is a statement named after itself. */
public final class StoreTerminal implements Terminal {
  private final Keyspace table;
  private final Client client;
  private Transaction transaction;
  private int savepoint;

  public StoreTerminal(Store store) {
    this.table = store.root();
    this.client = store.newClient();
  }

  @Override
  public long begin(boolean readOnly) {
    transaction = client.begin(readOnly);
    savepoint = -1;
    return transaction.id();
  }

  @Override
  public Object perform(Op op) {
    client.startStatement(op.toString(), 0);
    byte[] key = key(op.key());
    long columns = IntStream.of(op.positions()).mapToLong(Columns::of).sum();
    Object[] row = Collections.nCopies(Op.COLUMNS.length(), op.value()).toArray();
    return switch (op.kind()) {
      case READ -> project(transaction.get(table, key, columns), op);
      case SCAN -> scan(op, columns);
      case INSERT -> transaction.insert(table, key, row);
      case UPDATE -> transaction.update(table, key, columns, row);
      case ADD -> transaction.add(table, key, op.positions()[0], n -> (Long) n + op.value());
      case DELETE -> transaction.delete(table, key);
      default -> {
        act(op.kind(), key, row);
        yield null;
      }
    };
  }

  private void act(Op.Kind kind, byte[] key, Object[] row) {
    switch (kind) {
      case LOCK -> transaction.lock(table, key, Columns.ALL);
      case PUT -> transaction.put(table, key, row);
      case SAVEPOINT -> savepoint = transaction.savepoint();
      case UNDO -> transaction.rollbackTo(savepoint < 0 ? transaction.savepoint() : savepoint);
      case COMMIT -> transaction.commit();
      case ROLLBACK -> transaction.rollback();
      default -> {}
    }
  }

  private Object scan(Op op, long columns) {
    Op.Scan scan = op.scan();
    Cursor cursor =
        transaction.scan(table, key(op.key()), key(scan.last() + 1), scan.descending(), columns);
    if (scan.locking()) {
      cursor.through(
          (key, newest) -> {
            transaction.lock(table, key, Columns.ALL);
            return true;
          });
    }
    List<Object> rows = new ArrayList<>();
    while (rows.size() < scan.limit() && cursor.next()) {
      rows.add(Map.entry(ByteBuffer.wrap(cursor.key()).getInt(), project(cursor.row(), op)));
    }
    return rows;
  }

  private static Object project(Object[] row, Op op) {
    return row == null ? null : IntStream.of(op.positions()).mapToObj(i -> row[i]).toList();
  }

  private static byte[] key(int key) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(key).array();
  }
}
