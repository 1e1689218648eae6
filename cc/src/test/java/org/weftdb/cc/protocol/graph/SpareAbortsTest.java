package org.weftdb.cc.protocol.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Settings;
import org.weftdb.cc.kit.Attempt;
import org.weftdb.cc.kit.Checks;
import org.weftdb.cc.kit.Forwarding;
import org.weftdb.cc.kit.History;
import org.weftdb.cc.kit.Op;
import org.weftdb.cc.kit.Options;
import org.weftdb.cc.kit.Oracle;
import org.weftdb.cc.kit.Scenarios;
import org.weftdb.cc.kit.Stage;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.store.Stores;

/**
 * Every abort of {@code graph} as published is unavoidable: with that commit let through, no serial
 * order explains what had happened so far and keeps the writers of each key as they were placed.
 */
class SpareAbortsTest {
  @Test
  void graphHasNone() {
    assertThat(spareAborts("graph", 6_000)).isEmpty();
  }

  @Test
  void theSearchFindsThoseOfSon() {
    assertThat(spareAborts("son", 1_000)).isNotEmpty();
  }

  @Test
  @Tag("long")
  void graphHasNoneInManyHistories() {
    assertThat(spareAborts("graph", 200_000)).isEmpty();
  }

  private static List<History> spareAborts(String protocol, int histories) {
    Settings settings = Options.of(protocol + "&granularity=row&waits=false");
    List<History> spare = new ArrayList<>();
    int aborts = 0;
    for (long seed = 0; seed < histories; seed++) {
      Set<List<Long>> behind = new HashSet<>();
      ProtocolProvider watched =
          Forwarding.wrap(Stores.provider(protocol), real -> watching(real, behind));
      Random random = new Random(new SplittableRandom(seed).nextLong());
      History history =
          new Checks(settings, () -> Stores.open(settings, watched))
              .play(Scenarios.random(random, Scenarios.REGISTERS), Stage.randomly(random));
      for (Attempt attempt : history.attempts()) {
        if (attempt.end == Attempt.End.ABORTED) {
          aborts++;
          if (couldHaveCommitted(history, attempt, behind)) {
            spare.add(history);
          }
        }
      }
    }
    assertThat(aborts).as("aborts examined").isGreaterThan(histories / 20);
    return spare;
  }

  private static boolean couldHaveCommitted(History history, Attempt lost, Set<List<Long>> behind) {
    List<Attempt> soFar = new ArrayList<>();
    for (Attempt attempt : history.attempts()) {
      if (attempt.beganAt < lost.endedAt) {
        Attempt part = attempt.before(lost.endedAt);
        part.end = attempt == lost ? Attempt.End.COMMITTED : part.end;
        soFar.add(part);
      }
    }
    BiPredicate<Attempt, Attempt> placed =
        (a, b) ->
            a.id != lost.id
                && b.id != lost.id
                && !Collections.disjoint(written(a), written(b))
                && (a.endedAt < b.endedAt
                    ? !behind.contains(List.of(b.id, a.id))
                    : behind.contains(List.of(a.id, b.id)));
    return Oracle.explains(
        new History(history.scenario(), soFar, null), Oracle.REAL_TIME.or(placed));
  }

  private static List<Integer> written(Attempt attempt) {
    return attempt.steps.stream()
        .map(Attempt.Seen::op)
        .filter(op -> op.kind() == Op.Kind.PUT)
        .filter(op -> attempt.end == Attempt.End.COMMITTED)
        .map(Op::key)
        .toList();
  }

  /** Notes each commit that goes behind an earlier one. */
  private static <P extends Participant> Protocol<P> watching(
      Protocol<P> real, Set<List<Long>> behind) {
    return new Forwarding<>(real) {
      @Override
      public boolean precedes(P committer, P other) {
        boolean precedes = super.precedes(committer, other);
        if (precedes) {
          behind.add(List.of(committer.id(), other.id()));
        }
        return precedes;
      }
    };
  }
}
