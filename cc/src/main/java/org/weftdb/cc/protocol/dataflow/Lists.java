package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.storage.jit.OutOfLine;

/**
 * The transactions that have been placed and have not ended, and their claims. Each list is known
 * by its last entry, since whoever must wait does best to wait for the nearest that is in its way.
 */
final class Lists {
  final boolean wholeRows;

  private final Map<Keyspace, Entry> lastClaims = new HashMap<>();
  private @Nullable Entry lastTicket;
  private int interactive;

  Lists(Settings.Granularity granularity) {
    this.wholeRows = granularity == Settings.Granularity.ROW;
  }

  /** Puts a transaction, with all its entries, after all others. */
  @OutOfLine
  synchronized void place(Ticket ticket) {
    ticket.oldest = lastTicket == null;
    ticket.admitted = interactive == 0;
    interactive += ticket.run == null ? 1 : 0;
    link(lastTicket, ticket.own);
    lastTicket = ticket.own;
    for (Entry entry : ticket.entries) {
      link(lastClaims.put(Objects.requireNonNull(entry.keyspace), entry), entry);
    }
  }

  /** Takes a transaction off the lists, and returns what was waiting for that. */
  @OutOfLine
  synchronized List<Runnable> remove(Ticket ticket) {
    List<Runnable> woken = new ArrayList<>();
    interactive -= ticket.run == null ? 1 : 0;
    if (ticket.own.later == null) {
      lastTicket = ticket.own.earlier;
    } else if (ticket.own.earlier == null) {
      ticket.own.later.ticket.oldest = true;
    }
    unlink(ticket.own, woken);
    for (Entry entry : ticket.entries) {
      if (entry.later == null) {
        lastClaims.compute(Objects.requireNonNull(entry.keyspace), (space, last) -> entry.earlier);
      }
      unlink(entry, woken);
    }
    return woken;
  }

  /** Returns what was waiting for an entry that has narrowed. */
  synchronized List<Runnable> takeWaiters(Entry entry) {
    List<Runnable> woken = Objects.requireNonNullElse(entry.waiters, List.of());
    entry.waiters = null;
    return woken;
  }

  /**
   * Whether a transaction may start: an interactive one after all earlier ones, and a program after
   * the earlier interactive ones. If not, {@code waiter} is run when that may have changed.
   */
  synchronized boolean mayStart(Ticket ticket, @Nullable Runnable waiter) {
    for (Entry other = ticket.own.earlier; other != null; other = other.earlier) {
      if (ticket.run == null || other.ticket.run == null) {
        await(other, ticket, waiter);
        return false;
      }
    }
    ticket.admitted = true;
    return true;
  }

  /** Whether an entry's instruction may touch {@code keys}. If not, as {@link #mayStart}. */
  boolean isReady(Entry entry, byte[] keys, @Nullable Runnable waiter) {
    return entry.clear || entry.ticket.oldest || search(entry, keys, waiter);
  }

  /** Returns the programs that have not ended, oldest first. */
  synchronized List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (Entry entry = lastTicket; entry != null; entry = entry.earlier) {
      if (entry.ticket.run != null) {
        runs.add(entry.ticket.run);
      }
    }
    Collections.reverse(runs);
    return runs;
  }

  @OutOfLine
  private synchronized boolean search(Entry entry, byte[] keys, @Nullable Runnable waiter) {
    boolean clear = true;
    for (Entry other = entry.earlier; other != null; other = other.earlier) {
      if (other.holdsBack(entry, entry.prefix)) {
        clear = false;
        if (other.holdsBack(entry, keys)) {
          await(other, entry.ticket, waiter);
          // It narrows without this monitor, and may have done so before it could see the waiter.
          if (other.holdsBack(entry, keys)) {
            return false;
          }
        }
      }
    }
    entry.clear = clear;
    return true;
  }

  private static void await(Entry blocker, Ticket ticket, @Nullable Runnable waiter) {
    if (waiter != null) {
      List<Runnable> waiters = Objects.requireNonNullElseGet(blocker.waiters, ArrayList::new);
      waiters.add(waiter);
      blocker.waiters = waiters;
      ticket.blockerId = blocker.ticket.transactionId;
    }
  }

  private static void link(@Nullable Entry last, Entry entry) {
    entry.earlier = last;
    if (last != null) {
      last.later = entry;
    }
  }

  private static void unlink(Entry entry, List<Runnable> woken) {
    if (entry.earlier != null) {
      entry.earlier.later = entry.later;
    }
    if (entry.later != null) {
      entry.later.earlier = entry.earlier;
    }
    entry.earlier = null;
    entry.later = null;
    List<Runnable> waiters = entry.waiters;
    if (waiters != null) {
      woken.addAll(waiters);
      entry.waiters = null;
    }
  }
}
