package org.weftdb.sql.expr;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Transaction;
import org.weftdb.storage.key.KeyWriter;

/** The state of one run of a plan. The plan itself is immutable and shared. */
public final class Frame implements Runnable {
  /** A row whose every column is null, since a column beyond a row's end is. */
  @SuppressWarnings("MutablePublicArray") // It has no element to change.
  public static final @Nullable Object[] NULLS = {};

  private static final @Nullable Object[][] NO_SLOTS = {};

  /** Work is counted in characters read, and this much takes some microseconds. */
  private static final int WORK_BETWEEN_CHECKS = 4096;

  /** A round may hold work that nobody counts, so no more than 64 pass without a check. */
  private static final int WORK_OF_A_ROUND = 64;

  public final Environment environment;
  public final Transaction transaction;

  /** The current row of each slot. */
  public final @Nullable Object[][] rows;

  /** The parameters, the lifted literals, and their conversions. */
  public final @Nullable Object[] values;

  /** What operators keep from one opening to the next, such as a hash table. */
  public final @Nullable Object[] states;

  /** For building one key at a time. A subquery, which may run in the midst of one, swaps it. */
  public KeyWriter keyWriter;

  /** Under {@code EXPLAIN ANALYZE}, each operator's openings, rows and nanoseconds. */
  public @Nullable IdentityHashMap<Object, long[]> measures;

  private long work;

  public Frame(Environment environment, int slots, int states, @Nullable Object[] values) {
    this.environment = environment;
    this.transaction = environment.catalog().transaction();
    this.keyWriter = environment.keyWriter();
    this.rows = slots == 0 ? NO_SLOTS : new Object[slots][];
    this.states = states == 0 ? NULLS : new Object[states];
    this.values = values;
  }

  /** Counts a round of a loop that may be long, and now and then checks for a cancel. */
  public void tick() {
    spend(WORK_OF_A_ROUND);
  }

  /** Does {@link #tick}, so that a frame can be handed to loops that know no frame. */
  @Override
  public void run() {
    tick();
  }

  /**
   * Counts the characters, or the like, that have been worked on, and checks as {@link #tick} does.
   */
  public void spend(long amount) {
    work += amount;
    if (work >= WORK_BETWEEN_CHECKS) {
      work = 0;
      environment.checkStopped();
    }
  }

  /** Returns the current rows of some slots, for {@link #restore}. */
  public @Nullable Object[] save(int[] slots) {
    if (slots.length == 1) {
      return rows[slots[0]];
    }
    Object[] saved = new Object[slots.length];
    for (int i = 0; i < saved.length; i++) {
      saved[i] = rows[slots[i]];
    }
    return saved;
  }

  /** Makes saved rows current again. */
  public void restore(int[] slots, @Nullable Object[] saved) {
    if (slots.length == 1) {
      rows[slots[0]] = saved;
      return;
    }
    for (int i = 0; i < slots.length; i++) {
      rows[slots[i]] = (Object[]) saved[i];
    }
  }

  /** Fills some slots with nulls, as an outer join does. */
  public void clear(int[] slots) {
    for (int slot : slots) {
      rows[slot] = NULLS;
    }
  }
}
