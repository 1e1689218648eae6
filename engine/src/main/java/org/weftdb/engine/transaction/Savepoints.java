package org.weftdb.engine.transaction;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.session.SettingsSnapshot;

/** The named savepoints of a transaction. A name used again hides its earlier use. */
final class Savepoints {
  /** What a rollback to a savepoint returns to: the writes, the settings and the access modes. */
  record Mark(
      String name,
      int savepoint,
      SettingsSnapshot settings,
      boolean readOnly,
      boolean readOnlyByDefault) {}

  private final List<Mark> marks = new ArrayList<>();

  void add(Mark mark) {
    marks.add(mark);
  }

  /** Forgets a savepoint and those after it. */
  void release(String name) {
    marks.subList(indexOf(name), marks.size()).clear();
  }

  /** Forgets those after a savepoint, and returns it. */
  Mark rewind(String name) {
    int index = indexOf(name);
    marks.subList(index + 1, marks.size()).clear();
    return marks.get(index);
  }

  void clear() {
    marks.clear();
  }

  private int indexOf(String name) {
    for (int i = marks.size() - 1; i >= 0; i--) {
      if (marks.get(i).name().equals(name)) {
        return i;
      }
    }
    throw SqlState.INVALID_SAVEPOINT_SPECIFICATION.error(
        "savepoint \"" + name + "\" does not exist");
  }
}
