package org.weftdb.sql.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds where the last repeat of a part starts, in a span that is not empty and that they cover.
 */
final class LastRepeat {
  private final Pass pass;
  private final Automaton.Fragment body;
  private final boolean shortest;
  private final int from;
  private final int to;

  LastRepeat(Pass pass, Part body, int from, int to) {
    this.pass = pass;
    this.body = body.fragment();
    this.shortest = body.traits().prefersShortest();
    this.from = from;
    this.to = to;
  }

  int start(int most) {
    return most == 1 ? from : most == Node.UNBOUNDED ? ofAny() : ofAtMost(most);
  }

  /** Begins a repeat, backwards, wherever another can start, and notes where each best ends. */
  private int ofAny() {
    int[] ends = new int[to - from];
    pass.reset(body, false, to);
    pass.begin(shortest);
    while (pass.position() > from) {
      int end = pass.step();
      ends[pass.position() - from] = end;
      if (end != Pass.NONE) {
        pass.begin(shortest);
      }
    }
    int start = from;
    while (ends[start - from] != to) {
      start = ends[start - from];
    }
    return start;
  }

  private int ofAtMost(int most) {
    // Item n has the positions from which n repeats or fewer reach the end.
    List<BitSet> within = new ArrayList<>(List.of(new BitSet()));
    within.get(0).set(to - from);
    while (within.size() < most) {
      within.add(withOneMore(within.get(within.size() - 1)));
    }
    int start = from;
    for (int left = most - 1; ; left--) {
      BitSet lengths = pass.reach(body, true, start, to);
      lengths.and(within.get(left).get(start - from, to - from + 1));
      lengths.clear(0);
      int end = start + (shortest ? lengths.nextSetBit(0) : lengths.length() - 1);
      if (end == to) {
        return start;
      }
      start = end;
    }
  }

  private BitSet withOneMore(BitSet ends) {
    BitSet starts = (BitSet) ends.clone();
    pass.reset(body, false, to);
    while (pass.position() > from) {
      if (ends.get(pass.position() - from)) {
        pass.begin(false);
      }
      if (pass.step() != Pass.NONE) {
        starts.set(pass.position() - from);
      }
    }
    return starts;
  }
}
