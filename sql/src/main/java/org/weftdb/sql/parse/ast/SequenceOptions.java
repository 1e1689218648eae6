package org.weftdb.sql.parse.ast;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The options of a sequence that were written. {@code CACHE} is checked, but changes no result and
 * is not kept.
 *
 * @param numbers the value is empty for {@code NO MINVALUE}, {@code NO MAXVALUE} and a bare {@code
 *     RESTART}
 * @param ownedBy the parts of a column's name, or none of them for {@code OWNED BY NONE}
 * @param name from {@code SEQUENCE NAME}, in an identity
 */
public record SequenceOptions(
    Map<Option, OptionalLong> numbers,
    @Nullable TypeName type,
    @Nullable Boolean cycle,
    @Nullable List<String> ownedBy,
    @Nullable Name name) {

  /** No options at all. */
  public static final SequenceOptions NONE = new SequenceOptions(Map.of(), null, null, null, null);

  /** The options that take a number. */
  public enum Option {
    START,
    RESTART,
    INCREMENT,
    MINVALUE,
    MAXVALUE,
    CACHE
  }
}
