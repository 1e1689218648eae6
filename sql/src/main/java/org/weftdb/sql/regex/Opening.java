package org.weftdb.sql.regex;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * What a match can begin with, seen from one of its ends. A search begins no paths where none could
 * get anywhere.
 */
final class Opening {
  private final boolean forward;
  private final Node.Chars characters;
  private final boolean mayBeEmpty;

  /** Whether a match can begin only at the end of the text from which a search sets out. */
  final boolean anchored;

  Opening(Automaton automaton, Automaton.Fragment whole, boolean forward) {
    this.forward = forward;
    Automaton.Edges edges = forward ? automaton.forward : automaton.backward;
    Node outset = forward ? Node.Anchor.TEXT_START : Node.Anchor.TEXT_END;
    int start = forward ? whole.entry() : whole.exit();
    BitSet seen = new BitSet();
    Deque<Integer> due = new ArrayDeque<>(List.of(start));
    seen.set(start);
    long low = 0;
    long high = 0;
    boolean consumes = false;
    while (!due.isEmpty()) {
      int state = due.pop();
      for (int edge = edges.first[state]; edge < edges.first[state + 1]; edge++) {
        if (edges.labels[edge] instanceof Node.Chars chars) {
          low |= chars.low();
          high |= chars.high();
          consumes = true;
        } else if (!outset.equals(edges.labels[edge]) && !seen.get(edges.targets[edge])) {
          seen.set(edges.targets[edge]);
          due.push(edges.targets[edge]);
        }
      }
    }
    characters = new Node.Chars(low, high, any -> true);
    mayBeEmpty = seen.get(forward ? whole.exit() : whole.entry());
    anchored = !consumes && !mayBeEmpty;
  }

  boolean admits(String text, int position) {
    if (mayBeEmpty || position == (forward ? 0 : text.length())) {
      return true;
    }
    int next = forward ? position : position - 1;
    return next >= 0 && next < text.length() && characters.contains(text.charAt(next));
  }
}
