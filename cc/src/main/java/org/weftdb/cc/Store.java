package org.weftdb.cc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database's keyspaces under one concurrency-control protocol. Thread-safe. */
public interface Store extends AutoCloseable {
  /** Returns the keyspace that exists from the start, from which a catalog finds the others. */
  Keyspace root();

  /** Returns a keyspace by its id, or null once it is dropped and no transaction can need it. */
  @Nullable Keyspace keyspace(int id);

  /** Returns a new client, which runs one transaction at a time. */
  Client newClient();

  /** Returns the counts since the store was opened. */
  Statistics statistics();

  /** Returns the transactions that are open, oldest first. */
  List<Activity> activity();

  /** Returns where transactions abort and wait the most, worst first. The list is bounded. */
  List<HotSpot> hotSpots();

  /** Frees everything. Open transactions, waiting ones too, fail with {@link Stopped}. */
  @Override
  void close();
}
