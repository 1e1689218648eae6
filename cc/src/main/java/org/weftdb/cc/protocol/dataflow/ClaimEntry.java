package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Program;

/** A claim's place on its keyspace's list, or a transaction's place in the order of them all. */
final class ClaimEntry {
  private static final int MOST_TOUCHED = 64;
  private static final byte[] EVERYTHING = {};

  final Ticket ticket;

  /** Null for a transaction's own entry. */
  final @Nullable Keyspace keyspace;

  final byte[] prefix;
  final boolean wildcard;
  final long reads;
  final long writes;

  /** Guarded by the lists. */
  @Nullable ClaimEntry earlier;

  @Nullable ClaimEntry later;

  /** What to do when it narrows or goes. Changed only under the monitor of the lists. */
  volatile @Nullable List<Runnable> waiters;

  /** Whether no earlier entry conflicts with it, which stays so. */
  volatile boolean clear;

  /** What its instruction has touched. Guarded by its run, and fixed once it has narrowed. */
  private List<byte[]> touched = List.of();

  private boolean touchedAll;

  private volatile boolean narrowed;

  ClaimEntry(Ticket ticket) {
    this.ticket = ticket;
    this.keyspace = null;
    this.prefix = EVERYTHING;
    this.wildcard = false;
    this.reads = 0;
    this.writes = 0;
  }

  ClaimEntry(Ticket ticket, Program.Claim claim, boolean wholeRows) {
    this.ticket = ticket;
    this.keyspace = claim.keyspace();
    this.prefix = claim.prefix();
    this.wildcard = claim.wildcard();
    this.writes = wholeRows && claim.writes() != 0 ? Columns.ALL : claim.writes();
    this.reads = wholeRows ? Columns.ALL : claim.reads() | claim.writes() | Columns.EXISTENCE;
  }

  boolean allows(Keyspace space, byte[] keys, long read, long written) {
    return space == keyspace
        && (read & ~reads) == 0
        && (written & ~writes) == 0
        && KeyPrefixes.contains(prefix, keys);
  }

  void touch(byte[] keys) {
    if (touchedAll) {
      return;
    }
    if (!wildcard || keys.length == prefix.length || touched.size() == MOST_TOUCHED) {
      touchedAll = true;
    } else if (touched.isEmpty() || !Arrays.equals(touched.get(touched.size() - 1), keys)) {
      touched = touched.isEmpty() ? new ArrayList<>() : touched;
      touched.add(keys);
    }
  }

  /** Gives up all that was not touched, and returns whether someone may be waiting for that. */
  boolean narrow() {
    if (touchedAll) {
      return false;
    }
    narrowed = true;
    return waiters != null;
  }

  /** Whether this entry keeps a later one's instruction from {@code keys}. */
  boolean holdsBack(ClaimEntry other, byte[] keys) {
    if (other.ticket == ticket
        || ((writes & other.reads) | (reads & other.writes)) == 0
        || !KeyPrefixes.overlap(prefix, keys)) {
      return false;
    }
    if (!narrowed) {
      return true;
    }
    for (byte[] held : touched) {
      if (KeyPrefixes.overlap(held, keys)) {
        return true;
      }
    }
    return false;
  }
}
