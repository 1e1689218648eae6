package org.weftdb.sql.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.weftdb.sql.regex.Automaton.Fragment;

/**
 * Divides the span of a match among the parts of its pattern, and so finds its groups. Each part is
 * given only a span that its fragment accepts, so only a back-reference can fail.
 */
final class Captures {
  /** A place at which a part starts, and the lengths that are still to be tried for it. */
  private record Attempt(int from, BitSet lengths) {}

  private final String text;
  private final Pass pass;
  private final boolean ignoreCase;
  private final int[] starts;
  private final int[] ends;

  Captures(Regex regex, String text, Pass pass) {
    this.text = text;
    this.pass = pass;
    this.ignoreCase = regex.ignoresCase;
    this.starts = new int[regex.groupCount() + 1];
    this.ends = new int[starts.length];
    Arrays.fill(starts, Pass.NONE);
    Arrays.fill(ends, Pass.NONE);
  }

  int start(int group) {
    return starts[group];
  }

  int end(int group) {
    return ends[group];
  }

  /** Removes the least or the greatest of some lengths, and returns it. */
  static int takePreferred(BitSet lengths, boolean shortest) {
    int length = shortest ? lengths.nextSetBit(0) : lengths.length() - 1;
    lengths.clear(length);
    return length;
  }

  /** Sets the groups of a part that spans some text, or if it cannot, leaves them unset. */
  boolean divide(Part part, int from, int to) {
    pass.spend(1);
    clear(part);
    boolean done =
        switch (part.kind()) {
          case PLAIN -> true;
          case GROUP -> group(part, from, to);
          case REFERENCE -> repeats(part.node(), from, to);
          case SEQUENCE -> sequence(part, from, to);
          case CHOICE -> choice(part, from, to);
          case ITERATION -> iteration(part, from, to);
        };
    if (!done) {
      clear(part);
    }
    return done;
  }

  private void clear(Part part) {
    for (int group = part.traits().firstGroup(); group <= part.traits().lastGroup(); group++) {
      starts[group] = Pass.NONE;
      ends[group] = Pass.NONE;
    }
  }

  private boolean group(Part part, int from, int to) {
    int number = ((Node.Group) part.node()).number();
    starts[number] = from;
    ends[number] = to;
    return divide(part.children().get(0), from, to);
  }

  private boolean accepts(Part part, int from, int to) {
    return pass.reach(part.fragment(), true, from, to).get(to - from);
  }

  private boolean choice(Part part, int from, int to) {
    for (Part branch : part.children()) {
      if (accepts(branch, from, to) && divide(branch, from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean sequence(Part part, int from, int to) {
    List<Part> parts = part.children();
    int last = parts.size() - 1;
    while (!parts.get(last).traits().needsDividing()) {
      last--;
    }
    List<Attempt> attempts = new ArrayList<>(List.of(attempt(part, 0, from, to)));
    while (!attempts.isEmpty()) {
      int index = attempts.size() - 1;
      Attempt attempt = attempts.get(index);
      if (attempt.lengths.isEmpty()) {
        attempts.remove(index);
        continue;
      }
      Part child = parts.get(index);
      int middle = attempt.from + takePreferred(attempt.lengths, child.traits().prefersShortest());
      if (divide(child, attempt.from, middle)) {
        if (index == last) {
          return true;
        }
        attempts.add(attempt(part, index + 1, middle, to));
      }
    }
    return false;
  }

  /** Finds the lengths that a child of a sequence can have so that the rest matches the rest. */
  private Attempt attempt(Part sequence, int index, int from, int to) {
    Fragment child = sequence.children().get(index).fragment();
    if (index == sequence.children().size() - 1) {
      BitSet whole = new BitSet();
      whole.set(to - from);
      return new Attempt(from, whole);
    }
    BitSet lengths = pass.reach(child, true, from, to);
    if (lengths.cardinality() > 1) {
      lengths.and(
          pass.reach(new Fragment(child.exit(), sequence.fragment().exit()), false, to, from));
    }
    return new Attempt(from, lengths);
  }

  /**
   * Each repeat takes the most, or the least, that lets further ones cover the rest, and only the
   * last captures. An empty span gets one empty repeat if that is possible, unless less is wanted.
   */
  private boolean iteration(Part part, int from, int to) {
    Node.Repeat repeat = (Node.Repeat) part.node();
    Part body = part.children().get(0);
    if (from == to && repeat.min() == 0) {
      if (!body.traits().prefersShortest() && accepts(body, from, to)) {
        divide(body, from, to);
      }
      return true;
    } else if (body.traits().refers()) {
      return tryRepeats(repeat, body, from, to);
    }
    return divide(body, new LastRepeat(pass, body, from, to).start(repeat.max()), to);
  }

  /** A repeat may be empty only if the fewest that there must be cannot be had otherwise. */
  private boolean tryRepeats(Node.Repeat repeat, Part body, int from, int to) {
    List<Attempt> attempts = new ArrayList<>();
    attempts.add(new Attempt(from, pass.reach(body.fragment(), true, from, to)));
    while (!attempts.isEmpty()) {
      int count = attempts.size();
      Attempt attempt = attempts.get(count - 1);
      if (attempt.lengths.isEmpty()) {
        attempts.remove(count - 1);
        continue;
      }
      int end = attempt.from + takePreferred(attempt.lengths, body.traits().prefersShortest());
      boolean allowed =
          end == to
              ? count >= repeat.min()
              : count < repeat.max() && (end > attempt.from || repeat.min() - count >= to - end);
      if (allowed && divide(body, attempt.from, end)) {
        if (end == to) {
          return true;
        }
        attempts.add(new Attempt(end, pass.reach(body.fragment(), true, end, to)));
      }
    }
    return false;
  }

  /** Whether some text is that of a group, as often as a quantifier allows. */
  private boolean repeats(Node node, int from, int to) {
    Node.Repeat repeat =
        node instanceof Node.Repeat given
            ? given
            : new Node.Repeat(node, 1, 1, Node.Preference.NONE);
    int group = ((Node.BackReference) repeat.body()).group().number();
    int length = ends[group] - starts[group];
    if (length == 0) {
      return starts[group] != Pass.NONE && from == to;
    }
    int count = (to - from) / length;
    boolean same = (to - from) % length == 0 && count >= repeat.min() && count <= repeat.max();
    for (int at = from; same && at < to; at += length) {
      pass.spend(length);
      same = text.regionMatches(ignoreCase, at, text, starts[group], length);
    }
    return same;
  }
}
