package org.weftdb.engine;

import org.weftdb.sql.error.Notice;

/** Hears a call's notices as the call ends, on its thread. It does not call the session. */
@FunctionalInterface
public interface NoticeListener {
  /** Takes the next notice. */
  void onNotice(Notice notice);
}
