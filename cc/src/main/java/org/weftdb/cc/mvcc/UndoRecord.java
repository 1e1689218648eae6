package org.weftdb.cc.mvcc;

/** Takes back one change of a transaction's. */
@FunctionalInterface
public interface UndoRecord {
  void undo();
}
