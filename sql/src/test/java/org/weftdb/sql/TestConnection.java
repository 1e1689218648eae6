package org.weftdb.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.weftdb.cc.Client;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.Control;
import org.weftdb.sql.session.Prepared;
import org.weftdb.sql.session.Result;
import org.weftdb.sql.session.SqlDatabase;
import org.weftdb.sql.session.SqlSession;
import org.weftdb.sql.type.Text;

/** Runs SQL on a store as the engine would: each statement commits unless after a {@code BEGIN}. */
final class TestConnection {
  private final Client client;
  private final SqlSession session;
  private Transaction open;

  TestConnection(Store store) {
    this(store, store.newClient());
  }

  TestConnection(Store store, Client client) {
    this.client = client;
    session =
        new SqlDatabase(store, "test", List.of())
            .newSession(client, () -> false, () -> false, () -> {});
    session.set("timezone", "UTC");
  }

  static Store openStore() {
    Settings usual = Settings.DEFAULTS;
    return Stores.open(
        new Settings(
            usual.protocol(),
            usual.granularity(),
            usual.waits(),
            usual.order(),
            usual.versions(),
            Settings.Rows.HEAP,
            usual.lockTimeoutNanos()));
  }

  /** Returns the last statement's rows with {@code |} between values, or the count of a change. */
  List<String> run(String script, Object... parameters) {
    List<String> lines = List.of();
    for (Prepared statement : session.prepare(script)) {
      lines =
          statement.control() == null ? run(statement, parameters) : control(statement.control());
    }
    return lines;
  }

  /** Like {@link #run}, but gives an error as a line with its SQLState. */
  List<String> outcome(String script) {
    try {
      return run(script);
    } catch (SqlError e) {
      return List.of("ERROR " + e.code());
    }
  }

  /** Takes the notices, each as its severity, SQLState and message. */
  List<String> notices() {
    return session.notices().take().stream()
        .map(notice -> notice.severity() + " " + notice.code() + " " + notice.message())
        .toList();
  }

  /** Returns the faults in the indexes. */
  List<String> verify() {
    return reading(session::verify);
  }

  List<Entry> catalog() {
    return reading(session::catalog).entries();
  }

  private <T> T reading(Function<Transaction, T> work) {
    Transaction transaction = client.begin(true);
    client.startStatement("read", 0);
    T result = work.apply(transaction);
    transaction.commit();
    return result;
  }

  private List<String> control(Control control) {
    if (control instanceof Control.Begin) {
      open = client.begin(false);
    } else {
      Transaction ending = open;
      open = null;
      end(ending, control instanceof Control.Commit);
    }
    return List.of();
  }

  private void end(Transaction transaction, boolean commit) {
    boolean committed = false;
    try {
      if (commit) {
        session.beforeCommit(transaction);
        transaction.commit();
        committed = true;
      }
    } finally {
      transaction.rollback();
      session.afterTransaction(committed);
    }
  }

  private List<String> run(Prepared statement, Object[] parameters) {
    Transaction transaction = open != null ? open : client.begin(false);
    client.startStatement(statement.text(), 0);
    int savepoint = transaction.savepoint();
    List<String> lines = null;
    try {
      lines = lines(statement, session.execute(statement, transaction, parameters, true));
      return lines;
    } finally {
      if (open == null) {
        end(transaction, lines != null);
      } else if (lines == null) {
        transaction.rollbackTo(savepoint);
      }
    }
  }

  private List<String> lines(Prepared statement, Result result) {
    if (!result.hasRows()) {
      return statement.kind() == Prepared.Kind.CHANGE
          ? List.of("COUNT " + result.count())
          : List.of();
    }
    List<String> lines = new ArrayList<>();
    for (Object[] row = result.next(); row != null; row = result.next()) {
      StringJoiner line = new StringJoiner("|");
      for (int i = 0; i < result.columns().size(); i++) {
        line.add(
            row[i] == null
                ? "NULL"
                : Text.format(result.columns().get(i).type(), row[i], session.zone()));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
