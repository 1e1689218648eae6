package org.weftdb.sql.procedure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;

/** One instruction of a routine. It does not change once the routine is compiled. */
final class Step {
  /** What a step does. */
  @FunctionalInterface
  interface Action {
    /** Returns whether to jump. */
    boolean run(Host host, @Nullable Object[] values);
  }

  /** A place in the list of steps, which is known once the compiler gets there. */
  static final class Label {
    int index;
  }

  final int line;

  /** How {@code EXPLAIN} shows it. */
  final String text;

  final Action action;
  final List<Fragment> fragments = new ArrayList<>();
  final BitSet inputs = new BitSet();
  final BitSet outputs = new BitSet();

  /** By output, the array variable of which it is given an element. */
  final Map<Integer, Integer> elements = new HashMap<>();

  @Nullable Label target;

  /** What catches its errors. */
  @Nullable Handler handler;

  /** The record that takes the shape of its first fragment's rows, if any. */
  @Nullable Variable shapes;

  /** Whether it may touch what its fragments do not show. */
  boolean opaque;

  Step(int line, String text, Action action) {
    this.line = line;
    this.text = text;
    this.action = action;
  }

  Step using(@Nullable Fragment fragment) {
    if (fragment != null) {
      fragments.add(fragment);
      fragment.mentions.forEach(mention -> inputs.set(mention.variable().slot()));
    }
    return this;
  }

  Step storing(List<Target> targets) {
    for (Target stored : targets) {
      outputs.set(stored.variable().slot());
      if (stored.isPart()) {
        inputs.set(stored.variable().slot());
        using(stored.subscript());
      }
      shapes = stored.isRecord() ? stored.variable() : shapes;
    }
    return this;
  }

  /**
   * Notes that a target is given an element of {@code array}, if that is a variable of its type.
   */
  Step picking(Target stored, @Nullable Variable array) {
    Type type = array == null ? null : array.type();
    if (array != null
        && type != null
        && type.kind() == Kind.ARRAY
        && !stored.isPart()
        && type.element().equals(stored.variable().type())) {
      elements.put(stored.variable().slot(), array.slot());
    }
    return this;
  }

  Step reading(int slot) {
    inputs.set(slot);
    return this;
  }

  Step setting(int slot) {
    outputs.set(slot);
    return this;
  }

  Step jumpingTo(Label label) {
    target = label;
    return this;
  }

  Step asOpaque() {
    opaque = true;
    return this;
  }
}
