package org.weftdb.engine.transaction;

import org.jspecify.annotations.Nullable;

/** Whether the transaction refuses writes, and whether those to come do. */
final class ReadOnlyModes {
  private boolean byDefault;

  /** What the client last set outside SQL, to which {@code RESET ALL} returns. */
  private boolean ifReset;

  /** What the default was before a statement of the explicit transaction changed it. */
  private @Nullable Boolean ifRolledBack;

  /** What has been said of the explicit transaction alone. */
  @Nullable Boolean ofTransaction;

  boolean current() {
    return ofTransaction == null ? byDefault : ofTransaction;
  }

  boolean byDefault() {
    return byDefault;
  }

  boolean ifReset() {
    return ifReset;
  }

  /** Sets the default so that neither a rollback nor {@code RESET ALL} undoes it. */
  void setForGood(boolean readOnly) {
    byDefault = readOnly;
    ifReset = readOnly;
    ifRolledBack = null;
  }

  void setDefault(boolean readOnly, boolean undoable) {
    if (undoable && ifRolledBack == null) {
      ifRolledBack = byDefault;
    }
    byDefault = readOnly;
  }

  /** Forgets all that the explicit transaction has set. */
  void rollBack() {
    ofTransaction = null;
    if (ifRolledBack != null) {
      byDefault = ifRolledBack;
      ifRolledBack = null;
    }
  }
}
