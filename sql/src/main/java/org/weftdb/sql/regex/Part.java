package org.weftdb.sql.regex;

import java.util.List;

/** A part of a pattern that gets a span of its own when a match is divided. */
record Part(Kind kind, Node node, Traits traits, Automaton.Fragment fragment, List<Part> children) {
  enum Kind {
    /** Has no group or back-reference, so it is not divided further. */
    PLAIN,
    GROUP,
    /** A back-reference, perhaps under a quantifier. */
    REFERENCE,
    SEQUENCE,
    CHOICE,
    ITERATION
  }
}
