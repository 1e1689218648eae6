package org.weftdb.cc.protocol.dataflow;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Program;

/** A program's entries, by instruction. Guarded by its run. */
final class ProgramClaims {
  private final List<Program.Instruction> code;
  private final List<ClaimEntry> entries;

  /** The entries of instruction {@code i} are those from {@code starts[i]} to the next start. */
  private final int[] starts;

  /** Instructions before this one cannot be reached again, and their entries have narrowed. */
  private int passed;

  ProgramClaims(Program program, Ticket ticket, boolean wholeRows) {
    this.code = program.instructions();
    this.entries = ticket.entries;
    this.starts = new int[code.size() + 1];
    int instruction = 0;
    for (Program.Claim claim : program.claims()) {
      while (instruction < claim.instruction()) {
        starts[++instruction] = entries.size();
      }
      entries.add(new ClaimEntry(ticket, claim, wholeRows));
    }
    Arrays.fill(starts, instruction + 1, starts.length, entries.size());
  }

  List<ClaimEntry> of(int instruction) {
    return entries.subList(starts[instruction], starts[instruction + 1]);
  }

  /** Whether there is such an instruction, and it has no entry and no effect. Needs no monitor. */
  boolean onlyComputes(int instruction) {
    return instruction < code.size()
        && starts[instruction] == starts[instruction + 1]
        && !code.get(instruction).draws();
  }

  /** Returns the entry of an instruction that allows a call, or null. */
  @Nullable ClaimEntry allowing(
      int instruction, Keyspace keyspace, byte[] keys, long reads, long writes) {
    for (int i = starts[instruction]; i < starts[instruction + 1]; i++) {
      if (entries.get(i).allows(keyspace, keys, reads, writes)) {
        return entries.get(i);
      }
    }
    return null;
  }

  /** Returns an entry that must be ready before an instruction starts and is not, or null. */
  @Nullable ClaimEntry firstUnready(int instruction, ClaimLists lists, @Nullable Runnable waiter) {
    for (int i = starts[instruction]; i < starts[instruction + 1]; i++) {
      ClaimEntry entry = entries.get(i);
      if ((!entry.wildcard || code.get(instruction).draws())
          && !lists.isReady(entry, entry.prefix, waiter)) {
        return entry;
      }
    }
    return null;
  }

  /**
   * Narrows the entries that are behind for good, now that {@code next} is the next instruction.
   */
  void passTo(int next, ClaimLists lists) {
    for (; passed < next && code.get(passed).lastChance() < next; passed++) {
      for (int i = starts[passed]; i < starts[passed + 1]; i++) {
        if (entries.get(i).narrow()) {
          lists.wake(entries.get(i));
        }
      }
    }
  }
}
