/**
 * PostgreSQL's regular expressions, matched in time linear in the text and on a bounded stack.
 *
 * <pre>
 * pattern --RegexParser--&gt; Node --Compiler--&gt; Automaton + Part
 * text    --RegexMatcher--&gt; the span of a match --Captures--&gt; the spans of its groups
 * </pre>
 *
 * <p>A match is the one that starts first, and of those the longest, or the shortest if the first
 * quantifier that has a preference is not greedy. It is found without regard to groups, by a {@code
 * Pass} that follows all paths through the automaton at once. Its span is then divided among the
 * parts of the pattern from left to right: each takes the most, or the least, that lets the rest
 * match the rest. So {@code (a|ab)(c|bcd)?} on {@code abcd} matches all four letters, and only then
 * finds that the groups must be {@code a} and {@code bcd}.
 *
 * <p>No automaton can match a back-reference. It stands there as a copy of its group, which accepts
 * too much, and each division is then checked and may be taken back. Only this can cost more than
 * the text's length times the pattern's size for each part.
 *
 * <p>Positions are indexes of a {@code String}, and never fall inside a code point.
 */
@NullMarked
package org.weftdb.sql.regex;

import org.jspecify.annotations.NullMarked;
