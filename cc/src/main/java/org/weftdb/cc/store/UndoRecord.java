package org.weftdb.cc.store;

/** Takes back one change of a transaction's. */
@FunctionalInterface
interface UndoRecord {
  void undo();
}
