package org.weftdb.sql.expr;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Sequences;
import org.weftdb.sql.error.Notice;
import org.weftdb.storage.key.KeyWriter;

/** What a running statement can ask of its connection. */
public interface Environment {
  /** Returns the catalog, which also knows the transaction. */
  Catalog catalog();

  /** Returns the connection's side of sequences. */
  Sequences sequences();

  /** Returns the schemas in which a bare name is looked for. */
  List<String> searchPath();

  /** Returns the time zone. */
  ZoneId zone();

  /** Returns {@code now()}, which stays the same throughout a transaction. */
  Instant transactionTime();

  /** Returns {@code statement_timestamp()}. */
  Instant statementTime();

  /** Returns a setting as {@code SHOW} does. */
  String setting(String name);

  /**
   * Changes a setting, or with null resets it; if {@code local} only until the transaction ends.
   */
  void set(String name, @Nullable String value, boolean local);

  /** Returns {@code current_database()}. */
  String databaseName();

  /** Returns a writer that the connection's statements take turns with. */
  KeyWriter keyWriter();

  /** Sends the client a notice, unless {@code client_min_messages} holds it back. */
  void notice(Notice notice);

  /** Throws if the statement was cancelled or is out of time. */
  void checkStopped();
}
