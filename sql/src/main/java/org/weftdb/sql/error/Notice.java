package org.weftdb.sql.error;

import org.jspecify.annotations.Nullable;

/**
 * What a statement says to its client without failing.
 *
 * @param code the five characters of its SQLState
 */
public record Notice(
    Severity severity,
    String code,
    String message,
    @Nullable String detail,
    @Nullable String hint) {
  /** How much a notice matters, in the order of {@code client_min_messages}. */
  public enum Severity {
    DEBUG,
    LOG,
    NOTICE,
    WARNING,
    /** Asked for by the user, so no setting holds it back. */
    INFO
  }

  /** Makes a plain notice, such as that {@code IF EXISTS} skipped something. */
  public static Notice of(String message) {
    return new Notice(Severity.NOTICE, "00000", message, null, null);
  }

  /** Makes a notice with a state, such as the one that {@code IF NOT EXISTS} did not fail with. */
  public static Notice of(SqlState state, String message) {
    return new Notice(Severity.NOTICE, state.code(), message, null, null);
  }

  /** Makes a warning. */
  public static Notice warning(SqlState state, String message) {
    return new Notice(Severity.WARNING, state.code(), message, null, null);
  }

  /** Returns this notice with a line of facts. */
  public Notice detail(String facts) {
    return new Notice(severity, code, message, facts, hint);
  }

  /** Returns this notice with a line of advice. */
  public Notice hint(String advice) {
    return new Notice(severity, code, message, detail, advice);
  }
}
