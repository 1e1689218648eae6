package org.weftdb.storage.index;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.Keys;

/** A thread-safe ordered map from keys to values, which it compares by identity. */
public final class OrderedIndex<V> {
  /** A page that split in two. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Split(IndexPage left, byte[] separator, IndexPage right) {}

  private volatile IndexPage root = new IndexPage(true, 0, 0);
  private volatile long size;

  /** Raised after each change to the set of keys has become visible. */
  private volatile int changes;

  /** Returns the number of keys. */
  public long size() {
    return size;
  }

  /** Returns the value of {@code key}, or null. */
  public @Nullable V get(byte[] key) {
    long head = IndexPage.head(key);
    IndexPage leaf = leafFor(key, head);
    int index = leaf.search(key, head);
    return index < 0 ? null : valueAt(leaf, index);
  }

  /** Adds a key and returns null, or returns the value that it already has. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Writers are synchronized.
  public synchronized @Nullable V putIfAbsent(byte[] key, V value) {
    long head = IndexPage.head(key);
    IndexPage parent = null;
    int position = 0;
    IndexPage leaf = root;
    while (!leaf.leaf) {
      parent = leaf;
      position = parent.childFor(key, head);
      leaf = parent.child(position);
    }
    int index = leaf.search(key, head);
    if (index >= 0) {
      return valueAt(leaf, index);
    }
    if (leaf.isFull()) {
      splitToInsert(key, head, value);
    } else {
      IndexPage grown = leaf.with(~index, key, value);
      if (grown != leaf) {
        link(parent, position, grown);
      }
    }
    size++;
    changes++;
    return null;
  }

  /** Sets the value of {@code key} if it is {@code expected}, and says whether it was. */
  public synchronized boolean replace(byte[] key, V expected, V value) {
    long head = IndexPage.head(key);
    IndexPage leaf = leafFor(key, head);
    int index = leaf.search(key, head);
    if (index < 0 || leaf.slot(index) != expected) {
      return false;
    }
    leaf.setSlot(index, value);
    return true;
  }

  /** Removes {@code key} if its value is {@code expected}, and says whether it was. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Writers are synchronized.
  public synchronized boolean remove(byte[] key, V expected) {
    if (get(key) != expected) {
      return false;
    }
    IndexPage top = removeBelow(root, key, IndexPage.head(key));
    while (!top.leaf && top.count() == 1) {
      top = top.child(0);
    }
    root = top.count() == 0 ? new IndexPage(true, 0, 0) : top;
    size--;
    changes++;
    return true;
  }

  /** Removes every key. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Writers are synchronized.
  public synchronized void clear() {
    root = new IndexPage(true, 0, 0);
    size = 0;
    changes++;
  }

  /** Returns a position that is on no key yet. */
  public IndexPosition<V> position() {
    return new IndexPosition<>(this);
  }

  IndexPage root() {
    return root;
  }

  int changes() {
    return changes;
  }

  @SuppressWarnings("unchecked") // Only values are ever put in a leaf.
  V valueAt(IndexPage leaf, int index) {
    return (V) leaf.slot(index);
  }

  private IndexPage leafFor(byte[] key, long head) {
    IndexPage page = root;
    while (!page.leaf) {
      page = page.child(page.childFor(key, head));
    }
    return page;
  }

  private void link(@Nullable IndexPage parent, int position, IndexPage page) {
    if (parent == null) {
      root = page;
    } else {
      parent.setSlot(position, page);
    }
  }

  private void splitToInsert(byte[] key, long head, V value) {
    Split split = insertBelow(null, 0, root, key, head, value);
    if (split != null) {
      root =
          new IndexPage(false, 0, 0)
              .with(0, Keys.FIRST, split.left())
              .with(1, split.separator(), split.right());
    }
  }

  /** Inserts into a full leaf below {@code page}. Returns the halves if that page split too. */
  private @Nullable Split insertBelow(
      @Nullable IndexPage parent, int position, IndexPage page, byte[] key, long head, V value) {
    if (page.leaf) {
      return split(page, ~page.search(key, head), key, value);
    }
    int child = page.childFor(key, head);
    Split below = insertBelow(page, child, page.child(child), key, head, value);
    if (below == null) {
      return null;
    }
    // Both halves must appear in one step, so the page that readers can reach is left alone.
    IndexPage copy = page.slice(0, page.count());
    copy.setSlot(child, below.left());
    if (copy.isFull()) {
      return split(copy, child + 1, below.separator(), below.right());
    }
    link(parent, position, copy.with(child + 1, below.separator(), below.right()));
    return null;
  }

  /** Splits where ascending keys arrive, so that they fill pages by appending; else in half. */
  private static Split split(IndexPage page, int index, byte[] key, Object value) {
    int count = page.count();
    if (index == count) {
      // The gap goes to the new leaf, or descending keys would each get a leaf of their own.
      byte[] separator = page.leaf ? Keys.after(page.key(count - 1)) : key;
      return new Split(page, separator, new IndexPage(page.leaf, 0, 0).with(0, key, value));
    }
    int middle = index == page.lastInserted + 1 ? index : count / 2;
    IndexPage left = page.slice(0, middle);
    IndexPage right = page.slice(middle, count);
    return index <= middle
        ? new Split(left.with(index, key, value), right.key(0), right)
        : new Split(left, right.key(0), right.with(index - middle, key, value));
  }

  /** Removes a key that is present, and returns what must stand in for {@code page}. */
  private static IndexPage removeBelow(IndexPage page, byte[] key, long head) {
    if (page.leaf) {
      return page.without(page.search(key, head));
    }
    int index = page.childFor(key, head);
    IndexPage child = removeBelow(page.child(index), key, head);
    if (child.count() == 0) {
      return page.without(index);
    }
    if (child.leaf && index > 0 && child.fitsWith(page.child(index - 1))) {
      return merged(page, index - 1, page.child(index - 1).joined(child));
    }
    if (child.leaf && index + 1 < page.count() && child.fitsWith(page.child(index + 1))) {
      return merged(page, index, child.joined(page.child(index + 1)));
    }
    page.setSlot(index, child);
    return page;
  }

  private static IndexPage merged(IndexPage parent, int left, IndexPage leaf) {
    IndexPage copy = parent.without(left + 1);
    copy.setSlot(left, leaf);
    return copy;
  }
}
