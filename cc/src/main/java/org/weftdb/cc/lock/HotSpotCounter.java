package org.weftdb.cc.lock;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.cc.HotSpot;
import org.weftdb.cc.spi.Place;

/** Counts aborts and waits by key and statement. When the table is full its colder half goes. */
public final class HotSpotCounter {
  private static final int MOST = 512;

  private record Spot(Place place, String statement) {}

  private static final class Counts {
    long aborts;
    long waits;
  }

  @GuardedBy("this")
  private final Map<Spot, Counts> table = new HashMap<>();

  public synchronized void countAbort(Place place, String statement) {
    countsOf(new Spot(place, statement)).aborts++;
  }

  synchronized void countWait(Place place, String statement) {
    countsOf(new Spot(place, statement)).waits++;
  }

  public synchronized List<HotSpot> worstFirst() {
    List<HotSpot> spots = new ArrayList<>();
    table.forEach(
        (spot, counts) ->
            spots.add(
                new HotSpot(
                    spot.place().keyspace(),
                    spot.place().key(),
                    spot.place().columns(),
                    spot.statement(),
                    counts.aborts,
                    counts.waits)));
    spots.sort(
        Comparator.comparingLong(HotSpot::aborts).thenComparingLong(HotSpot::waits).reversed());
    return spots;
  }

  @GuardedBy("this")
  private Counts countsOf(Spot spot) {
    if (table.size() >= MOST && !table.containsKey(spot)) {
      List<Map.Entry<Spot, Counts>> entries = new ArrayList<>(table.entrySet());
      entries.sort(Comparator.comparingLong(e -> e.getValue().aborts + e.getValue().waits));
      entries.subList(0, MOST / 2).stream().map(Map.Entry::getKey).toList().forEach(table::remove);
    }
    return table.computeIfAbsent(spot, unused -> new Counts());
  }
}
