package org.weftdb.sql.procedure;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;

/**
 * The {@code EXCEPTION} part of a block.
 *
 * @param outer what catches the errors that this one does not
 * @param savepointSlot the variable that has the block's savepoint
 * @param errorSlot the variable that has the error being handled
 * @param state the variable {@code sqlstate}
 * @param message the variable {@code sqlerrm}
 */
record Handler(
    @Nullable Handler outer,
    int savepointSlot,
    int errorSlot,
    Variable state,
    Variable message,
    List<Clause> clauses) {
  /** A {@code WHEN}: the SQLStates that it takes, where "" is any. */
  record Clause(List<String> codes, Step.Label start) {}

  /** Undoes the block and returns the step that handles an error, or -1 if none does. */
  int handle(SqlError error, @Nullable Object[] values) {
    for (Clause clause : clauses) {
      if (clause.codes.stream().anyMatch(code -> takes(code, error.code()))) {
        ((Runnable) Objects.requireNonNull(values[savepointSlot])).run();
        values[state.slot()] = error.code();
        values[message.slot()] = error.message();
        values[errorSlot] = error;
        return clause.start.index;
      }
    }
    return outer == null ? -1 : outer.handle(error, values);
  }

  private static boolean takes(String code, String raised) {
    if (code.isEmpty()) {
      return !raised.equals(SqlState.ASSERT_FAILURE.code());
    }
    return code.endsWith("000") ? raised.startsWith(code.substring(0, 2)) : code.equals(raised);
  }
}
