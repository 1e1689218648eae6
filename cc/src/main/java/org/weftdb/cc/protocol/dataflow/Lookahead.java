package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Program;

/** Which later instructions of a program could run beside the current one. */
final class Lookahead {
  private static final int WINDOW = 16;

  private Lookahead() {}

  /** Returns those that only read, and depend on no instruction from {@code current} on. */
  static List<Integer> after(int current, List<Program.Instruction> code, ProgramClaims claims) {
    List<Integer> independent = new ArrayList<>();
    BitSet changed = new BitSet();
    Set<Keyspace> written = new HashSet<>();
    int end = Math.min(code.size(), current + WINDOW);
    for (int i = current; i < end && !code.get(i).jumps() && !code.get(i).draws(); i++) {
      Program.Instruction instruction = code.get(i);
      List<ClaimEntry> entries = claims.of(i);
      boolean free = i > current && !entries.isEmpty() && !instruction.inputs().intersects(changed);
      for (ClaimEntry entry : entries) {
        free &= entry.writes == 0 && !written.contains(entry.keyspace);
        if (entry.writes != 0) {
          written.add(entry.keyspace);
        }
      }
      changed.or(instruction.outputs());
      if (free) {
        independent.add(i);
      }
    }
    return independent;
  }
}
