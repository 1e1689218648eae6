package org.weftdb.sql.regex;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds the matches of a pattern in a text, one after another. */
public final class RegexMatcher {
  private final Regex regex;
  private final String text;
  private final Pass pass;
  private final boolean shortest;
  private int from;
  private int start = Pass.NONE;
  private int end;
  private @Nullable Captures captures;

  /** For each position, where the preferred match that starts there ends. */
  private int @Nullable [] ends;

  /** The characters that searches have read beyond the ends of their matches. */
  private long overshoot;

  /** Makes one that starts at a position, and calls {@code checkStopped} now and then. */
  public RegexMatcher(Regex regex, String text, int from, Runnable checkStopped) {
    this.regex = regex;
    this.text = text;
    this.from = from;
    this.pass = new Pass(regex.automaton, text, checkStopped);
    this.shortest = regex.root.traits().prefersShortest();
    pass.spend(regex.size());
  }

  /** Whether there is any match. It stops at the first sign of one, and has no span to show. */
  public boolean exists() {
    return regex.root.traits().refers() ? find() : search(true);
  }

  /** Moves to the next match, and returns whether there is one. */
  public boolean find() {
    captures = null;
    boolean found =
        from <= text.length()
            && (regex.root.traits().refers()
                ? searchWithReferences()
                : overshoot > text.length() ? lookUp() : search(false));
    from = !found ? text.length() + 1 : end > start ? end : after(end);
    return found;
  }

  /** Returns where a group starts, or -1 if it took no part. Group zero is the whole match. */
  public int start(int group) {
    return group == 0 ? start : captures().start(group);
  }

  /** Returns where a group ends, or -1 if it took no part. */
  public int end(int group) {
    return group == 0 ? end : captures().end(group);
  }

  /** Returns the text of a group, or null if it took no part. */
  public @Nullable String group(int group) {
    return start(group) < 0 ? null : text.substring(start(group), end(group));
  }

  /** Returns the number of parentheses that capture. */
  public int groupCount() {
    return regex.groupCount();
  }

  private Captures captures() {
    if (captures == null) {
      captures = new Captures(regex, text, pass);
      captures.divide(regex.root, start, end);
    }
    return captures;
  }

  private int after(int position) {
    return position
        + (position < text.length() ? Character.charCount(text.codePointAt(position)) : 1);
  }

  /** Once some path is through, only those that could give a better match go on. */
  private boolean search(boolean any) {
    start = Pass.NONE;
    pass.reset(regex.root.fragment(), true, from);
    while (true) {
      if (start == Pass.NONE && regex.forward.admits(text, pass.position()) && pass.begin(false)) {
        start = pass.position();
        end = start;
      }
      if (start != Pass.NONE) {
        pass.dropFrom(any ? 0 : shortest ? start : start + 1);
      }
      if (pass.position() == text.length()
          || (pass.isIdle() && (start != Pass.NONE || regex.forward.anchored))) {
        overshoot += pass.position() - end;
        return start != Pass.NONE;
      }
      int origin = pass.step();
      if (origin != Pass.NONE) {
        start = origin;
        end = pass.position();
      }
    }
  }

  /**
   * Searches that keep reading far ahead, as for {@code a|a*b} in a run of {@code a}, would take
   * quadratic time in all. One pass backwards finds the match at every position.
   */
  private boolean lookUp() {
    if (ends == null) {
      ends = new int[text.length() + 1];
      Arrays.fill(ends, Pass.NONE);
      pass.reset(regex.root.fragment(), false, text.length());
      for (int through = Pass.NONE; ; through = pass.step()) {
        int here = pass.position();
        boolean empty = regex.backward.admits(text, here) && pass.begin(shortest);
        ends[here] = empty && (shortest || through == Pass.NONE) ? here : through;
        if (here <= from) {
          break;
        }
      }
    }
    for (start = from; start <= text.length(); start++) {
      end = ends[start];
      if (end != Pass.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Tries each span that the automaton allows, the preferred first. */
  private boolean searchWithReferences() {
    for (; from <= text.length() && lookUp(); from = after(start)) {
      BitSet lengths = pass.reach(regex.root.fragment(), true, start, text.length());
      captures = new Captures(regex, text, pass);
      while (!lengths.isEmpty()) {
        end = start + Captures.takePreferred(lengths, shortest);
        if (captures.divide(regex.root, start, end)) {
          return true;
        }
      }
    }
    return false;
  }
}
