package org.weftdb.compatibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a build offers to programs, and asks of them, as lines of {@code subject: fact}. A later
 * build may offer more. It may ask more only about a subject that is new, since no program uses
 * that yet.
 */
final class Facts {
  private static final String SEPARATOR = ": ";
  private static final String DEMAND = "demands ";

  private final SortedSet<String> lines = new TreeSet<>();

  static Facts of(Collection<String> lines) {
    Facts facts = new Facts();
    facts.lines.addAll(lines);
    return facts;
  }

  /** Notes something that a program may rely on. */
  void offer(String subject, String fact) {
    lines.add(subject + SEPARATOR + fact);
  }

  /** Notes something that a program must supply, such as an abstract method. */
  void demand(String subject, String what) {
    offer(subject, DEMAND + what);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  /** Returns each way in which a program written against these could fail on a later build. */
  List<String> brokenBy(Facts later) {
    List<String> breaks = new ArrayList<>();
    Set<String> subjects = new HashSet<>();
    for (String line : lines) {
      subjects.add(subject(line));
      if (!isDemand(line) && !later.lines.contains(line)) {
        breaks.add("no longer true: " + line);
      }
    }
    for (String line : later.lines) {
      if (isDemand(line) && subjects.contains(subject(line)) && !lines.contains(line)) {
        breaks.add("new: " + line);
      }
    }
    return breaks;
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(SEPARATOR));
  }

  private static boolean isDemand(String line) {
    return line.startsWith(SEPARATOR + DEMAND, line.indexOf(SEPARATOR));
  }
}
