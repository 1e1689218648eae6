package org.weftdb.engine;

import java.nio.file.InvalidPathException;
import org.weftdb.cc.Client;
import org.weftdb.cc.store.Stores;
import org.weftdb.engine.transaction.TransactionControl;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Control;

/** Carries out the statements that are about the transaction, or the database as a whole. */
final class ControlStatements {
  private final TransactionControl transactions;
  private final Client client;
  private final Databases.Slot slot;

  ControlStatements(TransactionControl transactions, Client client, Databases.Slot slot) {
    this.transactions = transactions;
    this.client = client;
    this.slot = slot;
  }

  StatementResult run(Control control) {
    if (control instanceof Control.Commit commit) {
      return end(true, commit.chain()) ? StatementResult.DONE : StatementResult.ROLLED_BACK;
    } else if (control instanceof Control.Rollback rollback) {
      end(false, rollback.chain());
    } else if (control instanceof Control.RollbackTo to) {
      transactions.rollbackTo(to.name());
    } else {
      transactions.checkAcceptsStatements();
      runUnlessFailed(control);
    }
    return StatementResult.DONE;
  }

  private void runUnlessFailed(Control control) {
    if (control instanceof Control.Begin begin) {
      begin(begin);
    } else if (control instanceof Control.Savepoint savepoint) {
      transactions.savepoint(savepoint.name());
    } else if (control instanceof Control.Release release) {
      transactions.release(release.name());
    } else if (control instanceof Control.SetTransaction set) {
      setTransaction(set);
    } else if (control instanceof Control.Shutdown) {
      transactions.discard();
      slot.end();
    } else if (control instanceof Control.Backup backup) {
      backUp(backup.directory());
    } else if (control instanceof Control.Checkpoint) {
      Stores.checkpoint(client.store());
    } else {
      throw new IllegalStateException("not the engine's to run: " + control);
    }
  }

  private void begin(Control.Begin begin) {
    if (transactions.isExplicit()) {
      warn(SqlState.ACTIVE_SQL_TRANSACTION, "there is already a transaction in progress");
    }
    transactions.beginBlock();
    if (begin.readOnly() != null) {
      transactions.setReadOnly(begin.readOnly());
    }
  }

  /** Returns whether it committed. */
  private boolean end(boolean commit, boolean chain) {
    if (chain) {
      return transactions.chain(commit);
    }
    if (!transactions.isExplicit()) {
      warn(SqlState.NO_ACTIVE_SQL_TRANSACTION, "there is no transaction in progress");
    }
    if (commit) {
      return transactions.commit();
    }
    transactions.rollback();
    return false;
  }

  private void setTransaction(Control.SetTransaction set) {
    Boolean mode = set.readOnly();
    if (!set.session() && !transactions.isExplicit()) {
      warn(
          SqlState.NO_ACTIVE_SQL_TRANSACTION,
          "SET TRANSACTION can only be used in transaction blocks");
    } else if (mode != null && set.session()) {
      transactions.setReadOnlyByDefault(mode);
    } else if (mode != null) {
      transactions.setReadOnly(mode);
    }
  }

  private void backUp(String directory) {
    if (transactions.hasBegun()) {
      throw SqlState.ACTIVE_SQL_TRANSACTION.error("BACKUP cannot run inside a transaction");
    }
    transactions.holdQueries();
    transactions.startStatement("BACKUP", 0);
    try {
      Stores.backUp(client, Url.path(directory));
    } catch (InvalidPathException e) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("not a path: " + e.getMessage());
    }
  }

  private void warn(SqlState state, String message) {
    transactions.sql().notice(Notice.warning(state, message));
  }
}
