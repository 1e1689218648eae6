package org.weftdb.jdbc;

import java.sql.SQLWarning;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Notice;

/** The chain of warnings of a statement or a connection, which has at least one. */
final class Warnings {
  /** More than one call of the engine's gives. Only a chain that is never cleared gets so long. */
  private static final int MOST = 20_000;

  private final SQLWarning first;
  private SQLWarning last;
  private int count = 1;

  private Warnings(Notice notice) {
    first = new NoticeWarning(notice);
    last = first;
  }

  /** Returns a chain with a notice at its end, where null is the empty chain. */
  static Warnings append(@Nullable Warnings chain, Notice notice) {
    if (chain == null) {
      return new Warnings(notice);
    }
    if (chain.count < MOST) {
      SQLWarning next = new NoticeWarning(notice);
      chain.last.setNextWarning(next);
      chain.last = next;
      chain.count++;
    }
    return chain;
  }

  SQLWarning first() {
    return first;
  }

  /** Its message is the notice's alone, as with PostgreSQL's driver. Its string has the rest. */
  @SuppressWarnings("OverrideThrowableToString")
  private static final class NoticeWarning extends SQLWarning {
    private static final long serialVersionUID = 1;

    private final String report;

    NoticeWarning(Notice notice) {
      super(notice.message(), notice.code());
      report =
          notice.severity()
              + ": "
              + notice.message()
              + (notice.detail() == null ? "" : "\n  Detail: " + notice.detail())
              + (notice.hint() == null ? "" : "\n  Hint: " + notice.hint());
    }

    @Override
    public String toString() {
      return report;
    }
  }
}
