package org.weftdb.storage.index;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.Keys;

/**
 * A place in an {@link OrderedIndex}, for one thread. A move that returns false leaves it on no
 * key, from where only a seek goes on.
 */
public final class IndexPosition<V> {
  private final OrderedIndex<V> tree;
  private IndexPage page;
  private int index;
  private int changes;

  IndexPosition(OrderedIndex<V> tree) {
    this.tree = tree;
    this.page = tree.root();
  }

  /** Moves to the least key that is not below {@code key}. */
  public boolean seekFrom(byte[] key) {
    changes = tree.changes();
    return findFrom(tree.root(), key, IndexPage.head(key));
  }

  /** Moves to the greatest key below {@code bound}, where null stands above every key. */
  public boolean seekBelow(byte @Nullable [] bound) {
    changes = tree.changes();
    return findBelow(tree.root(), bound, bound == null ? 0 : IndexPage.head(bound));
  }

  /** Moves to the next key. */
  public boolean next() {
    if (index + 1 < page.count() && !isStale()) {
      index++;
      return true;
    }
    return seekFrom(Keys.after(key()));
  }

  /** Moves to the previous key. */
  public boolean previous() {
    if (index > 0 && !isStale()) {
      index--;
      return true;
    }
    return seekBelow(key());
  }

  /** Whether a key may have come or gone since the last move began. */
  public boolean isStale() {
    return changes != tree.changes();
  }

  /** Returns a copy of the key. */
  public byte[] key() {
    return page.key(index);
  }

  /** Returns the key's value: the present one, unless the position {@link #isStale}. */
  public V value() {
    return tree.valueAt(page, index);
  }

  private boolean findFrom(IndexPage node, byte[] key, long head) {
    if (node.leaf) {
      int count = node.count();
      int found = node.search(key, head);
      page = node;
      index = found >= 0 ? found : ~found;
      return index < count;
    }
    for (int i = node.childFor(key, head); i < node.count(); i++) {
      if (findFrom(node.child(i), key, head)) {
        return true;
      }
    }
    return false;
  }

  private boolean findBelow(IndexPage node, byte @Nullable [] bound, long head) {
    if (node.leaf) {
      int found = bound == null ? node.count() : node.search(bound, head);
      page = node;
      index = (found >= 0 ? found : ~found) - 1;
      return index >= 0;
    }
    for (int i = bound == null ? node.count() - 1 : node.childFor(bound, head); i >= 0; i--) {
      if (findBelow(node.child(i), bound, head)) {
        return true;
      }
    }
    return false;
  }
}
