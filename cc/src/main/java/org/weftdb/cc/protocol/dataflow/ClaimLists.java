package org.weftdb.cc.protocol.dataflow;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Parking;

/**
 * The transactions that have been placed and have not ended, and their claims. Each list is known
 * by its last entry, since whoever must wait does best to wait for the nearest that is in its way.
 */
final class ClaimLists {
  final boolean wholeRows;

  @GuardedBy("this")
  private final Map<Keyspace, @Nullable ClaimEntry> lastClaims = new HashMap<>();

  @GuardedBy("this")
  private @Nullable ClaimEntry lastTicket;

  @GuardedBy("this")
  private int interactive;

  ClaimLists(Settings.Granularity granularity) {
    this.wholeRows = granularity == Settings.Granularity.ROW;
  }

  /** Puts a transaction, with all its entries, after all others; or else throws. */
  synchronized void place(Ticket ticket) {
    List<ClaimEntry> entries = ticket.entries;
    // Only this needs memory, so it comes first.
    for (int i = 0; i < entries.size(); i++) {
      lastClaims.putIfAbsent(Objects.requireNonNull(entries.get(i).keyspace), null);
    }
    ticket.placed = true;
    ticket.oldest = lastTicket == null;
    ticket.admitted = interactive == 0;
    interactive += ticket.run == null ? 1 : 0;
    link(lastTicket, ticket.own);
    lastTicket = ticket.own;
    for (int i = 0; i < entries.size(); i++) {
      ClaimEntry entry = entries.get(i);
      link(lastClaims.replace(Objects.requireNonNull(entry.keyspace), entry), entry);
    }
  }

  /** Takes a transaction off the lists, and wakes what waits for that. It needs no memory. */
  void remove(Ticket ticket) {
    Parking next = unlink(ticket);
    if (next != null) {
      next.unpark();
    }
    wake(ticket.own);
    for (int i = 0; i < ticket.entries.size(); i++) {
      wake(ticket.entries.get(i));
    }
  }

  /** Runs what was waiting for an entry that has narrowed or gone. */
  void wake(ClaimEntry entry) {
    if (entry.waiters != null) {
      List<Runnable> waiters = takeWaiters(entry);
      for (int i = 0; i < waiters.size(); i++) {
        waiters.get(i).run();
      }
    }
  }

  /** Returns the id of the transaction just ahead of one, or zero. */
  synchronized long ahead(Ticket ticket) {
    return ticket.own.earlier == null ? 0 : ticket.own.earlier.ticket.transactionId;
  }

  /**
   * Whether a program may start, which is after the earlier interactive transactions. If not,
   * {@code waiter} is run when that may have changed.
   */
  synchronized boolean mayStart(Ticket ticket, Runnable waiter) {
    for (ClaimEntry other = ticket.own.earlier; other != null; other = other.earlier) {
      if (other.ticket.run == null) {
        await(other, ticket, waiter);
        return false;
      }
    }
    ticket.admitted = true;
    return true;
  }

  /** Whether an entry's instruction may touch {@code keys}. If not, as {@link #mayStart}. */
  boolean isReady(ClaimEntry entry, byte[] keys, @Nullable Runnable waiter) {
    return entry.clear || entry.ticket.oldest || search(entry, keys, waiter);
  }

  /** Returns the programs that have not ended, oldest first. */
  synchronized List<ProgramRun> runs() {
    List<ProgramRun> runs = new ArrayList<>();
    for (ClaimEntry entry = lastTicket; entry != null; entry = entry.earlier) {
      if (entry.ticket.run != null) {
        runs.add(entry.ticket.run);
      }
    }
    Collections.reverse(runs);
    return runs;
  }

  private synchronized boolean search(ClaimEntry entry, byte[] keys, @Nullable Runnable waiter) {
    boolean clear = true;
    for (ClaimEntry other = entry.earlier; other != null; other = other.earlier) {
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

  private static void await(ClaimEntry blocker, Ticket ticket, @Nullable Runnable waiter) {
    if (waiter != null) {
      List<Runnable> waiters = Objects.requireNonNullElseGet(blocker.waiters, ArrayList::new);
      waiters.add(waiter);
      blocker.waiters = waiters;
      ticket.blockerId = blocker.ticket.transactionId;
    }
  }

  private static void link(@Nullable ClaimEntry last, ClaimEntry entry) {
    entry.earlier = last;
    if (last != null) {
      last.later = entry;
    }
  }

  private synchronized List<Runnable> takeWaiters(ClaimEntry entry) {
    List<Runnable> woken = Objects.requireNonNullElse(entry.waiters, List.of());
    entry.waiters = null;
    return woken;
  }

  /** Returns how to wake the interactive transaction that has become the oldest, if one has. */
  private synchronized @Nullable Parking unlink(Ticket ticket) {
    if (!ticket.placed) {
      return null;
    }
    ticket.placed = false;
    Parking next = null;
    interactive -= ticket.run == null ? 1 : 0;
    if (ticket.own.later == null) {
      lastTicket = ticket.own.earlier;
    } else if (ticket.own.earlier == null) {
      ticket.own.later.ticket.oldest = true;
      next = ticket.own.later.ticket.parking;
    }
    unlink(ticket.own);
    for (int i = 0; i < ticket.entries.size(); i++) {
      ClaimEntry entry = ticket.entries.get(i);
      if (entry.later == null && entry.earlier == null) {
        lastClaims.remove(entry.keyspace);
      } else if (entry.later == null) {
        lastClaims.replace(Objects.requireNonNull(entry.keyspace), entry.earlier);
      }
      unlink(entry);
    }
    return next;
  }

  private static void unlink(ClaimEntry entry) {
    if (entry.earlier != null) {
      entry.earlier.later = entry.later;
    }
    if (entry.later != null) {
      entry.later.earlier = entry.earlier;
    }
    entry.earlier = null;
    entry.later = null;
  }
}
