package org.weftdb.sql.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weftdb.sql.error.Notice;

/**
 * The notices that a session's client has yet to take. Thread-safe, since any thread may run an
 * instruction of a call. A loop can raise them without end, so those past a bound are only counted.
 */
public final class Notices {
  private static final int MOST_NOTICES = 10_000;
  private static final long MOST_CHARACTERS = 2_000_000;

  private final List<Notice> kept = new ArrayList<>();
  private long characters;

  /** How many there are, kept or not. Each statement reads it, so that takes no lock. */
  private volatile long count;

  Notices() {}

  synchronized void add(Notice notice) {
    if (count == kept.size() && count < MOST_NOTICES && characters < MOST_CHARACTERS) {
      kept.add(notice);
      characters += length(notice);
    }
    count = count + 1;
  }

  /** Returns how many there are, which is also a mark for {@link #forgetSince}. */
  public long count() {
    return count;
  }

  /** Forgets those of an attempt that is to be made again. */
  public void forgetSince(long mark) {
    if (count > mark) {
      truncate(mark);
    }
  }

  private synchronized void truncate(long size) {
    while (kept.size() > size) {
      characters -= length(kept.remove(kept.size() - 1));
    }
    count = size;
  }

  /** Removes and returns them, the oldest first. If some were not kept, the last says so. */
  public List<Notice> take() {
    return count == 0 ? List.of() : drain();
  }

  private synchronized List<Notice> drain() {
    List<Notice> taken = new ArrayList<>(kept);
    if (count > kept.size()) {
      String message = (count - kept.size()) + " more notices were left out";
      taken.add(new Notice(Notice.Severity.WARNING, "01000", message, null, null));
    }
    truncate(0);
    return taken;
  }

  private static long length(Notice notice) {
    return (long) notice.message().length()
        + Objects.requireNonNullElse(notice.detail(), "").length()
        + Objects.requireNonNullElse(notice.hint(), "").length();
  }
}
