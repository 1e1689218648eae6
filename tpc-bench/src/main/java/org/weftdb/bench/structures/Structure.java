package org.weftdb.bench.structures;

/** The structures, with the paper's ranges of keys. */
public enum Structure {
  LIST(16_384, 128),
  TREE(65_536, 2),
  GRAPH(4_096, 64);

  private final int keyRange;

  /** The mean length of a turn in lockstep: a tenth or less of a mean transaction's accesses. */
  final int accessesPerTurn;

  Structure(int keyRange, int accessesPerTurn) {
    this.keyRange = keyRange;
    this.accessesPerTurn = accessesPerTurn;
  }

  /** Returns the number of keys that the paper draws from. */
  public int keyRange() {
    return keyRange;
  }

  KeySet newSet(int keys) {
    return switch (this) {
      case LIST -> new SortedList();
      case TREE -> new RedBlackTree();
      case GRAPH -> new Graph(keys);
    };
  }
}
