package org.weftdb.engine.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.cc.Client;
import org.weftdb.cc.Conflict;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Store;
import org.weftdb.cc.store.Stores;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.session.SqlDatabase;

/** Each transition of the state machine, and what the store is left with. */
class TransactionControlTest {
  private static final Map<Integer, String> STATES =
      Map.of(
          TransactionControl.IDLE,
          "IDLE",
          TransactionControl.IMPLICIT,
          "IMPLICIT",
          TransactionControl.EXPLICIT,
          "EXPLICIT",
          TransactionControl.FAILED,
          "FAILED",
          TransactionControl.ABORTED,
          "ABORTED",
          TransactionControl.ENDING,
          "ENDING");

  private final Store store = Stores.open(Settings.DEFAULTS);
  private final Client client = store.newClient();
  private final TransactionControl control =
      new TransactionControl(
          client, new SqlDatabase(store, "test", List.of()), new Cancellation(client, null));
  private final List<String> heard = new ArrayList<>();
  private boolean outOfMemory;

  private final OpenQuery query =
      new OpenQuery() {
        @Override
        protected void hold() {
          heard.add("held");
        }

        @Override
        protected void cut(RuntimeException cause) {
          if (outOfMemory) {
            outOfMemory = false;
            throw new OutOfMemoryError();
          }
          heard.add("cut");
        }
      };

  @AfterEach
  void close() {
    store.close();
  }

  /** A line has events, the state after them, the store's commits, and what else was heard. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          commit rollback                                  | IDLE     | 0 |
          implicit                                         | IMPLICIT | 0 |
          implicit finish                                  | IDLE     | 1 |
          implicit discard                                 | IDLE     | 0 |
          implicit call                                    | IDLE     | 0 |
          implicit query finish call commit rollback       | IMPLICIT | 0 |
          implicit query finish detach                     | IDLE     | 1 |
          implicit query finish conflict detach            | IDLE     | 0 |
          implicit query finish begin statement            | EXPLICIT | 1 | held
          begin                                            | IDLE     | 0 |
          begin statement                                  | EXPLICIT | 0 |
          begin statement commit                           | IDLE     | 1 |
          begin statement rollback                         | IDLE     | 0 |
          begin statement chain statement                  | EXPLICIT | 1 |
          begin statement query detach                     | EXPLICIT | 0 |
          begin statement query commit                     | IDLE     | 1 | held
          begin statement query rollback                   | IDLE     | 0 | cut
          begin savepoint query rollbackTo                 | EXPLICIT | 0 | held
          manual statement commit statement                | EXPLICIT | 1 |
          manual statement auto                            | IDLE     | 1 |
          savepoint chain                                  | IDLE     | 0 | 25P01 25P01
          manual managed statement commit rollback         | EXPLICIT | 0 | 2D000 2D000
          manual managed statement reset                   | IDLE     | 0 |
          begin statement failure commit                   | IDLE     | 1 |
          begin savepoint conflict statement rollbackTo    | ABORTED  | 0 | conflict conflict
          begin statement conflict commit                  | IDLE     | 0 | conflict
          begin statement conflict rollback                | IDLE     | 0 |
          whole failure                                    | IDLE     | 0 |
          whole begin failure statement                    | FAILED   | 0 | 25P02
          whole begin failure rollback                     | IDLE     | 0 |
          whole begin statement failure commit             | IDLE     | 0 |
          whole begin savepoint failure rollbackTo         | EXPLICIT | 0 |
          whole begin savepoint failure rollbackTo commit  | IDLE     | 1 |
          whole begin statement conflict failure statement | ABORTED  | 0 | 25P02
          whole begin statement conflict commit            | IDLE     | 0 |
          whole implicit query finish begin failure        | FAILED   | 1 | held
          begin statement query starve rollback            | ENDING   | 0 | memory
          begin statement query starve rollback call       | IDLE     | 0 | memory cut
          begin statement abandon call commit              | IDLE     | 0 |
          """)
  void transitions(String events, String state, long commits, String expected) {
    for (String event : events.split(" ", -1)) {
      try {
        apply(event);
      } catch (SqlError e) {
        heard.add(e.code());
      } catch (Conflict e) {
        heard.add("conflict");
      } catch (OutOfMemoryError e) {
        heard.add("memory");
      }
    }
    assertThat(STATES.get(control.state())).isEqualTo(state);
    assertThat(store.statistics().commits()).isEqualTo(commits);
    assertThat(String.join(" ", heard)).isEqualTo(expected == null ? "" : expected);
    if (state.equals("IDLE") || state.equals("ABORTED")) {
      assertThat(store.activity()).isEmpty();
    }
  }

  private void apply(String event) {
    switch (event) {
      case "call" -> control.startCall();
      case "implicit" -> control.beginImplicit(false);
      case "finish" -> control.finishImplicit();
      case "discard" -> control.discard();
      case "begin" -> control.beginBlock();
      case "manual" -> control.setAutoCommit(false);
      case "auto" -> control.setAutoCommit(true);
      case "managed" -> control.setManaged(true);
      case "reset" -> control.reset();
      case "whole" -> control.setFailsWhole(true);
      case "statement" -> control.explicit(false);
      case "failure" -> control.statementFailed();
      case "conflict" -> control.abort(new Conflict("lost", 0));
      case "query" -> control.attach(query);
      case "detach" -> control.detach(query);
      case "savepoint" -> control.savepoint("a");
      case "rollbackTo" -> control.rollbackTo("a");
      case "commit" -> control.commit();
      case "chain" -> control.chain(true);
      case "rollback" -> control.rollback();
      case "abandon" -> control.abandonCommit();
      case "starve" -> outOfMemory = true;
      default -> throw new IllegalArgumentException(event);
    }
  }
}
