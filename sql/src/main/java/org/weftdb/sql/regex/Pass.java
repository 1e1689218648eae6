package org.weftdb.sql.regex;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.regex.Automaton.Fragment;

/**
 * Moves over a text, forwards or backwards, along all paths through a fragment at once.
 *
 * <p>A thread is a path that waits at an edge for a character, and knows the position at which it
 * began, its origin. Of two paths that meet in a state only the one earlier in the list goes on, so
 * a step costs no more than the automaton's size.
 */
final class Pass {
  static final int NONE = -1;
  private static final int WORK_BETWEEN_CHECKS = 4096;

  private final Automaton automaton;
  private final String text;
  private final Runnable checkStopped;
  private final int[] visited;
  private final int[] stack;

  /** Pairs of an edge and an origin, in order of precedence. */
  private int[] threads = new int[16];

  private int[] spare = new int[16];
  private int size;
  private int visit;
  private int work;
  private Automaton.Edges edges;
  private int start;
  private int goal;
  private int position;

  /** For each look-around that has been asked for, the positions at which its body matches. */
  private @Nullable IdentityHashMap<Node, BitSet> lookArounds;

  Pass(Automaton automaton, String text, Runnable checkStopped) {
    this.automaton = automaton;
    this.text = text;
    this.checkStopped = checkStopped;
    this.visited = new int[automaton.stateCount()];
    this.stack = new int[automaton.stateCount()];
    this.edges = automaton.forward;
  }

  /** Starts again at a position, with no threads. */
  void reset(Fragment fragment, boolean forward, int from) {
    edges = forward ? automaton.forward : automaton.backward;
    start = forward ? fragment.entry() : fragment.exit();
    goal = forward ? fragment.exit() : fragment.entry();
    position = from;
    size = 0;
    spend(1);
  }

  int position() {
    return position;
  }

  boolean isIdle() {
    return size == 0;
  }

  /**
   * Begins paths here, and returns whether one is through at once.
   *
   * @param first whether they take precedence over those that began earlier
   */
  boolean begin(boolean first) {
    int older = size;
    nextVisit();
    boolean through = follow(start, position);
    if (first && older > 0) {
      spare = spare.length < size ? new int[threads.length] : spare;
      System.arraycopy(threads, older, spare, 0, size - older);
      System.arraycopy(threads, 0, spare, size - older, older);
      swap();
    }
    return through;
  }

  /** Passes one character, and returns the origin of the first path that is now through. */
  int step() {
    boolean forward = edges == automaton.forward;
    int c = forward ? text.codePointAt(position) : text.codePointBefore(position);
    position += forward ? Character.charCount(c) : -Character.charCount(c);
    int waiting = size;
    spend(1 + waiting);
    swap();
    size = 0;
    nextVisit();
    int through = NONE;
    for (int i = 0; i < waiting; i += 2) {
      if (((Node.Chars) requireNonNull(edges.labels[spare[i]])).contains(c)
          && follow(edges.targets[spare[i]], spare[i + 1])) {
        through = spare[i + 1];
      }
    }
    return through;
  }

  /** Ends the threads of a forward pass that began at a position or after it. */
  void dropFrom(int origin) {
    while (size > 0 && threads[size - 1] >= origin) {
      size -= 2;
    }
  }

  /**
   * Returns where the matches of a fragment that begin at one position end, no further than
   * another. The bits count from the lower of the two.
   */
  BitSet reach(Fragment fragment, boolean forward, int from, int limit) {
    BitSet ends = new BitSet();
    int base = Math.min(from, limit);
    reset(fragment, forward, from);
    ends.set(from - base, begin(false));
    while (position != limit && !isIdle()) {
      if (step() != NONE) {
        ends.set(position - base);
      }
    }
    return ends;
  }

  /** Counts some work, and now and then checks for a cancel. */
  void spend(int amount) {
    work += amount;
    if (work >= WORK_BETWEEN_CHECKS) {
      work = 0;
      checkStopped.run();
    }
  }

  private void swap() {
    int[] other = threads;
    threads = spare;
    spare = other;
  }

  private void nextVisit() {
    if (++visit == Integer.MAX_VALUE) {
      Arrays.fill(visited, 0);
      visit = 1;
    }
  }

  /** Adds the threads that a state leads to, and returns whether it is the first to the goal. */
  private boolean follow(int from, int origin) {
    if (visited[from] == visit) {
      return false;
    }
    boolean through = false;
    visited[from] = visit;
    stack[0] = from;
    for (int depth = 1; depth > 0; work++) {
      int state = stack[--depth];
      through |= state == goal;
      for (int edge = edges.first[state]; state != goal && edge < edges.first[state + 1]; edge++) {
        Node label = edges.labels[edge];
        int target = edges.targets[edge];
        if (label instanceof Node.Chars) {
          threads = size == threads.length ? Arrays.copyOf(threads, 2 * size) : threads;
          threads[size++] = edge;
          threads[size++] = origin;
        } else if (visited[target] != visit && (label == null || holds(label))) {
          visited[target] = visit;
          stack[depth++] = target;
        }
      }
    }
    return through;
  }

  private boolean holds(Node condition) {
    if (condition instanceof Node.LookAround look) {
      return matchesOf(look).get(position) != look.negated();
    }
    return switch ((Node.Anchor) condition) {
      case TEXT_START -> position == 0;
      case TEXT_END -> position == text.length();
      case LINE_START -> position == 0 || text.charAt(position - 1) == '\n';
      case LINE_END -> position == text.length() || text.charAt(position) == '\n';
      case WORD_START -> !isWordBefore() && isWordAfter();
      case WORD_END -> isWordBefore() && !isWordAfter();
      case WORD_EDGE -> isWordBefore() != isWordAfter();
      case NO_WORD_EDGE -> isWordBefore() == isWordAfter();
    };
  }

  private boolean isWordBefore() {
    return position > 0 && CharClass.WORD.test(text.codePointBefore(position));
  }

  private boolean isWordAfter() {
    return position < text.length() && CharClass.WORD.test(text.codePointAt(position));
  }

  /** One pass against the direction of looking, begun everywhere, answers for every position. */
  private BitSet matchesOf(Node.LookAround look) {
    lookArounds = lookArounds == null ? new IdentityHashMap<>() : lookArounds;
    BitSet matches = lookArounds.get(look);
    if (matches == null) {
      checkStopped.run();
      matches = new BitSet();
      Pass other = new Pass(automaton, text, checkStopped);
      other.reset(automaton.bodyOf(look), !look.ahead(), look.ahead() ? text.length() : 0);
      matches.set(other.position, other.begin(false));
      while (other.position != (look.ahead() ? 0 : text.length())) {
        boolean through = other.step() != NONE;
        matches.set(other.position, other.begin(false) || through);
      }
      lookArounds.put(look, matches);
    }
    return matches;
  }
}
