package org.weftdb.sql.regex;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.weftdb.sql.regex.Automaton.Fragment;
import org.weftdb.sql.regex.Node.Preference;

/** Builds a pattern's automaton, and the tree of the parts among which a match is divided. */
final class Compiler {
  private final Automaton.Builder builder = new Automaton.Builder();
  private final IdentityHashMap<Node, Traits> known = new IdentityHashMap<>();

  /** How many copies of groups, one within another, stand for back-references at this point. */
  private int copies;

  Part compile(Node pattern) {
    return part(pattern, builder.newState(), builder.newState());
  }

  Automaton automaton() {
    return new Automaton(builder);
  }

  private Traits traits(Node node) {
    Traits traits = known.get(node);
    if (traits != null) {
      return traits;
    }
    traits = Traits.NONE;
    if (node instanceof Node.Group group) {
      traits =
          new Traits(Preference.NONE, false, group.number(), group.number(), false)
              .then(traits(group.body()));
    } else if (node instanceof Node.BackReference) {
      traits = new Traits(Preference.NONE, false, Integer.MAX_VALUE, 0, true);
    } else if (node instanceof Node.Repeat repeat && repeat.max() > 0) {
      traits = Traits.of(repeat.preference()).then(traits(repeat.body()));
    } else if (node instanceof Node.Sequence sequence) {
      List<Node> items = sequence.items();
      for (int i = 0; i < items.size(); i++) {
        traits = traits.then(traits(i == items.size() - 1 ? asLast(items.get(i)) : items.get(i)));
      }
    } else if (node instanceof Node.Choice choice) {
      traits = Traits.of(Preference.LONGEST);
      for (Node branch : choice.branches()) {
        traits = traits.then(traits(branch));
      }
    }
    known.put(node, traits);
    return traits;
  }

  /** At a branch's end, PostgreSQL lets {@code {1,1}} give no preference to a group without one. */
  private Node asLast(Node item) {
    return item instanceof Node.Repeat repeat
            && repeat.min() == 1
            && repeat.max() == 1
            && traits(repeat.body()).lastGroup() > 0
            && traits(repeat.body()).preference() == Preference.NONE
        ? repeat.body()
        : item;
  }

  private Part part(Node node, int from, int to) {
    Traits traits = traits(node);
    List<Part> children = new ArrayList<>();
    Part.Kind kind;
    if (!traits.needsDividing()) {
      return plain(node, traits, from, to);
    } else if (node instanceof Node.Group group) {
      kind = Part.Kind.GROUP;
      children.add(part(group.body(), from, to));
    } else if (node instanceof Node.Sequence sequence) {
      kind = Part.Kind.SEQUENCE;
      addSequence(sequence.items(), from, to, children);
    } else if (node instanceof Node.Choice choice) {
      kind = Part.Kind.CHOICE;
      for (Node branch : choice.branches()) {
        Fragment inner = within(from, to);
        children.add(part(branch, inner.entry(), inner.exit()));
      }
    } else if (node instanceof Node.Repeat repeat
        && !(repeat.body() instanceof Node.BackReference)) {
      kind = addRepeat(repeat, from, to, children);
    } else {
      kind = Part.Kind.REFERENCE;
      connect(node, from, to);
    }
    return new Part(kind, node, traits, new Fragment(from, to), children);
  }

  private Part plain(Node node, Traits traits, int from, int to) {
    connect(node, from, to);
    return new Part(Part.Kind.PLAIN, node, traits, new Fragment(from, to), List.of());
  }

  /** A run of items without groups that agree in their preference takes its share as one. */
  private void addSequence(List<Node> items, int from, int to, List<Part> parts) {
    int state = from;
    for (int start = 0, end = 0; start < items.size(); start = end) {
      Traits run = Traits.NONE;
      while (end < items.size() && isUniform(run.then(traits(items.get(end))))) {
        run = run.then(traits(items.get(end++)));
      }
      if (end > start) {
        int next = end == items.size() ? to : builder.newState();
        parts.add(plain(new Node.Sequence(items.subList(start, end)), run, state, next));
        state = next;
      }
      if (end < items.size()) {
        int next = ++end == items.size() ? to : builder.newState();
        parts.add(part(items.get(end - 1), state, next));
        state = next;
      }
    }
  }

  private static boolean isUniform(Traits traits) {
    return !traits.mixed() && !traits.needsDividing();
  }

  /** Only the last repeat captures, so where there must be one, those before it are plain. */
  private Part.Kind addRepeat(Node.Repeat repeat, int from, int to, List<Part> parts) {
    if (repeat.min() == 1 && repeat.max() == 1) {
      parts.add(part(repeat.body(), from, to));
      return Part.Kind.SEQUENCE;
    }
    if (repeat.min() > 0 && !traits(repeat).refers()) {
      int max = repeat.max() == Node.UNBOUNDED ? repeat.max() : repeat.max() - 1;
      Node before = new Node.Repeat(repeat.body(), repeat.min() - 1, max, repeat.preference());
      int middle = builder.newState();
      parts.add(plain(before, Traits.of(traits(repeat).preference()), from, middle));
      parts.add(part(repeat.body(), middle, to));
      return Part.Kind.SEQUENCE;
    }
    connect(repeat, from, to);
    parts.add(part(repeat.body(), builder.newState(), builder.newState()));
    return Part.Kind.ITERATION;
  }

  private Fragment within(int from, int to) {
    Fragment inner = new Fragment(builder.newState(), builder.newState());
    builder.connect(from, inner.entry(), null);
    builder.connect(inner.exit(), to, null);
    return inner;
  }

  /** Adds paths between two states for all that a node matches. */
  private void connect(Node node, int from, int to) {
    if (node instanceof Node.Chars) {
      builder.connect(from, to, node);
    } else if (node instanceof Node.Group group) {
      connect(group.body(), from, to);
    } else if (node instanceof Node.BackReference reference) {
      connectCopy(reference.group(), from, to);
    } else if (node instanceof Node.Repeat repeat) {
      connectRepeat(repeat, from, to);
    } else if (node instanceof Node.Sequence sequence) {
      connectAll(sequence.items(), from, to);
    } else if (node instanceof Node.Choice choice) {
      for (Node branch : choice.branches()) {
        connect(branch, from, to);
      }
    } else if (copies > 0) {
      // What held where a group matched need not hold where its text comes again.
      builder.connect(from, to, null);
    } else {
      builder.connect(from, to, node);
      Fragment body = node instanceof Node.LookAround look ? builder.newBody(look) : null;
      if (body != null) {
        connect(((Node.LookAround) node).body(), body.entry(), body.exit());
      }
    }
  }

  /** A copy within a copy is any text, so that a chain of references stays shallow and small. */
  private void connectCopy(Node.Group group, int from, int to) {
    Node copy =
        copies++ == 0
            ? group
            : new Node.Repeat(Node.Chars.of(any -> true), 0, Node.UNBOUNDED, Preference.NONE);
    connect(copy, from, to);
    copies--;
  }

  private void connectAll(List<Node> items, int from, int to) {
    int state = from;
    for (int i = 0; i < items.size(); i++) {
      int next = i == items.size() - 1 ? to : builder.newState();
      connect(items.get(i), state, next);
      state = next;
    }
    if (items.isEmpty()) {
      builder.connect(from, to, null);
    }
  }

  private void connectRepeat(Node.Repeat repeat, int from, int to) {
    boolean loops = repeat.max() == Node.UNBOUNDED;
    int count = loops ? Math.max(1, repeat.min()) : repeat.max();
    int state = from;
    for (int i = 0; i < count; i++) {
      if (i >= repeat.min()) {
        builder.connect(state, to, null);
      }
      int next = i == count - 1 ? to : builder.newState();
      Fragment copy = loops && next == to ? within(state, to) : new Fragment(state, next);
      connect(repeat.body(), copy.entry(), copy.exit());
      if (loops && next == to) {
        builder.connect(copy.exit(), copy.entry(), null);
      }
      state = next;
    }
    if (count == 0) {
      builder.connect(from, to, null);
    }
  }
}
