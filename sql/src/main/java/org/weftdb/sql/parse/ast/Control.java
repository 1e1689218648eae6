package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about the connection or the database as a whole. The engine runs these. */
public sealed interface Control extends Statement {
  /** {@code BEGIN} or {@code START TRANSACTION}; {@code readOnly} is null where it is not said. */
  record Begin(@Nullable Boolean readOnly) implements Control {}

  /** {@code COMMIT} or {@code END}. */
  record Commit(boolean chain) implements Control {}

  /** {@code ROLLBACK} or {@code ABORT}. */
  record Rollback(boolean chain) implements Control {}

  /** {@code SAVEPOINT}. */
  record Savepoint(String name) implements Control {}

  /** {@code RELEASE}. */
  record Release(String name) implements Control {}

  /** {@code ROLLBACK TO}. */
  record RollbackTo(String name) implements Control {}

  /** {@code SET TRANSACTION}, or for {@code session}, {@code SET SESSION CHARACTERISTICS}. */
  record SetTransaction(@Nullable Boolean readOnly, boolean session) implements Control {}

  /**
   * {@code SET [LOCAL] name TO values}. {@code SET TIME ZONE} sets {@code timezone}, and {@code SET
   * SCHEMA} sets {@code search_path}.
   *
   * @param values none for {@code DEFAULT} and for {@code RESET name}
   */
  record Set(String name, List<String> values, boolean local) implements Control {}

  /** {@code RESET ALL} or {@code DISCARD ALL}, which also forgets what sequences gave. */
  record ResetAll(boolean discard) implements Control {}

  /** {@code SHOW}; the name may be {@code all}. */
  record Show(String name) implements Control {}

  /** {@code SHUTDOWN}. */
  record Shutdown() implements Control {}

  /** {@code CHECKPOINT}. */
  record Checkpoint() implements Control {}

  /** {@code BACKUP TO}. */
  record Backup(String directory) implements Control {}
}
