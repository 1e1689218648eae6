package org.weftdb.sql.regex;

import org.weftdb.sql.regex.Node.Preference;

/**
 * What decides how a part of a pattern shares a match with its neighbours.
 *
 * @param mixed whether it has both preferences within it
 * @param firstGroup the number of its first group, which is above the last if it has none
 * @param refers whether it has a back-reference
 */
record Traits(Preference preference, boolean mixed, int firstGroup, int lastGroup, boolean refers) {
  static final Traits NONE = of(Preference.NONE);

  static Traits of(Preference preference) {
    return new Traits(preference, false, Integer.MAX_VALUE, 0, false);
  }

  /** Returns those of this and then another. The first preference counts. */
  Traits then(Traits next) {
    boolean differ =
        preference != Preference.NONE
            && next.preference != Preference.NONE
            && preference != next.preference;
    return new Traits(
        preference == Preference.NONE ? next.preference : preference,
        mixed || next.mixed || differ,
        Math.min(firstGroup, next.firstGroup),
        Math.max(lastGroup, next.lastGroup),
        refers || next.refers);
  }

  boolean prefersShortest() {
    return preference == Preference.SHORTEST;
  }

  /** Whether it matters which of its own parts matches what. */
  boolean needsDividing() {
    return lastGroup > 0 || refers;
  }
}
