package org.weftdb.sql.regex;

import org.jspecify.annotations.Nullable;

/** A compiled regular expression. Immutable. */
public final class Regex {
  private static final int CACHE_SLOTS = 256;

  /** With the number of slots, this keeps the cache below about 30 MB, and as a rule far below. */
  private static final int LARGEST_CACHED = 2000;

  /** The latest patterns, each in the slot of its hash. A race only compiles one twice. */
  private static final @Nullable Regex[] CACHE = new Regex[CACHE_SLOTS];

  final Automaton automaton;
  final Part root;
  final Opening forward;
  final Opening backward;
  final boolean ignoresCase;
  private final String source;
  private final String flags;
  private final int groupCount;

  private Regex(String source, String flags) {
    this.source = source;
    this.flags = flags;
    PatternText text = new PatternText(source, Options.of(flags));
    RegexParser parser = new RegexParser(text);
    Compiler compiler = new Compiler();
    root = compiler.compile(parser.parse());
    automaton = compiler.automaton();
    forward = new Opening(automaton, root.fragment(), true);
    backward = new Opening(automaton, root.fragment(), false);
    ignoresCase = text.options.ignoreCase();
    groupCount = parser.groupCount();
  }

  /** Compiles a pattern under the flags of a function. The flag {@code g} is the caller's. */
  public static Regex compile(String source, String flags) {
    int slot = Math.floorMod(31 * source.hashCode() + flags.hashCode(), CACHE_SLOTS);
    Regex regex = CACHE[slot];
    if (regex == null || !regex.source.equals(source) || !regex.flags.equals(flags)) {
      regex = new Regex(source, flags);
      if (Math.max(regex.size(), source.length() + flags.length()) <= LARGEST_CACHED) {
        CACHE[slot] = regex;
      }
    }
    return regex;
  }

  /** Returns the number of parentheses that capture. */
  public int groupCount() {
    return groupCount;
  }

  /** Returns the number of edges in its automaton, which compiling and each search pay for. */
  public int size() {
    return automaton.edgeCount();
  }
}
