package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One SQL statement. */
public sealed interface Statement
    permits Dml,
        Ddl,
        Control,
        Statement.Explain,
        Statement.Analyze,
        Statement.Truncate,
        Statement.Lock,
        Statement.Call,
        Statement.Do {

  /** {@code EXPLAIN}; its options that only change the layout of text are not kept. */
  record Explain(Statement statement, boolean analyze) implements Statement {}

  /** {@code ANALYZE} or {@code VACUUM}; no tables means all. */
  record Analyze(List<Name> tables) implements Statement {}

  /** {@code TRUNCATE}. */
  record Truncate(List<Name> tables, boolean restartIdentity, boolean cascade)
      implements Statement {}

  /** {@code LOCK TABLE}; the mode is in lower case, such as {@code access exclusive}. */
  record Lock(List<Name> tables, String mode, boolean nowait) implements Statement {}

  /** {@code CALL}. */
  record Call(Name procedure, List<Expr> arguments) implements Statement {}

  /** {@code DO}. */
  record Do(String body, @Nullable String language) implements Statement {}
}
