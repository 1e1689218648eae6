package org.weftdb.engine.pool.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest {
  private static final int CORES = 3;
  private static final long PATIENCE = 100;

  private Scheduler scheduler = named("bimodal");
  private long now;

  @Test
  void jobsGoToTheCoreWithLeastToDoAndInTurnAmongEquals() {
    running(1, true);
    List<Job> jobs =
        List.of(
            queued(Scheduler.ANY_CORE),
            queued(Scheduler.ANY_CORE),
            queued(Scheduler.ANY_CORE),
            queued(Scheduler.ANY_CORE));
    assertThat(scheduler.queues.get(0)).containsExactly(jobs.get(0), jobs.get(2));
    assertThat(scheduler.queues.get(1)).containsExactly(jobs.get(3));
    assertThat(scheduler.queues.get(2)).containsExactly(jobs.get(1));
  }

  @Test
  void theYoungerWriterGoesToTheHeadOfTheWinnersQueueAndKeepsItsAge() {
    Job older = running(0, true);
    Job younger = running(1, true);
    Job waiting = queued(0);
    assertThat(fight(older, younger)).isSameAs(younger);
    assertThat(scheduler.queues.get(0)).containsExactly(younger, waiting);
    scheduler.end(older, false, now);
    assertThat(start(0)).isSameAs(younger);
    Job youngest = running(1, true);
    assertThat(fight(younger, youngest)).isSameAs(youngest);
  }

  @Test
  void inAWritingEpochEvenAnOlderReaderLosesAndWaits() {
    Job reader = running(0, false);
    Job writer = running(1, true);
    queued(1);
    assertThat(fight(reader, writer)).isSameAs(reader);
    assertThat(start(0)).isNull();
  }

  @Test
  void aReadingEpochBeginsWhenEveryQueueIsEmpty() {
    Job reader = waitingReaders(1).get(0);
    assertThat(start(1)).isSameAs(reader);
    assertThat(reader.epoch).isOne();
  }

  @Test
  void aReadingEpochBeginsWithAReaderForEachCoreAndStartsNoMore() {
    Job other = queued(2);
    List<Job> readers = waitingReaders(CORES + 1);
    for (Job reader : readers.subList(0, CORES)) {
      assertThat(start(2)).isSameAs(reader);
      assertThat(reader.epoch).isOne();
      scheduler.end(reader, false, now);
    }
    assertThat(start(2)).isSameAs(other);
    assertThat(other.epoch).isEqualTo(2);
  }

  @Test
  void aLoneReaderWaitsOnlySoLong() {
    queued(2);
    Job reader = waitingReaders(1).get(0);
    now = PATIENCE - 1;
    assertThat(start(1)).isNull();
    now = PATIENCE;
    assertThat(start(1)).isSameAs(reader);
  }

  @Test
  void inAReadingEpochAReaderThatTurnsOutToWriteLosesToTheHeadOfTheWinnersQueue() {
    waitingReaders(2);
    Job older = start(1);
    Job younger = start(2);
    older.startsWriting();
    assertThat(fight(older, younger)).isSameAs(older);
    assertThat(scheduler.queues.get(2)).containsExactly(older);
  }

  @Test
  void theLaterEpochLosesAndStaysWhereItWas() {
    waitingReaders(1);
    Job reader = start(1);
    Job writer = running(2, true);
    Job waiting = queued(2);
    assertThat(fight(reader, writer)).isSameAs(writer);
    assertThat(scheduler.queues.get(2)).containsExactly(writer, waiting);
  }

  @Test
  void betweenWritersAgeCountsBeforeEpochs() {
    Job older = queued(2);
    waitingReaders(1);
    now = PATIENCE;
    Job younger = start(1);
    assertThat(start(2).epoch).isGreaterThan(younger.epoch);
    older.startsWriting();
    younger.startsWriting();
    assertThat(fight(older, younger)).isSameAs(younger);
  }

  @ParameterizedTest
  @CsvSource({"fifo, 1", "car, 0"})
  void aBaselinePutsTheLoserAtTheBack(String name, int core) {
    scheduler = named(name);
    Job older = running(0, false);
    Job younger = running(1, true);
    Job waiting = queued(core);
    assertThat(fight(older, younger)).isSameAs(younger);
    assertThat(scheduler.queues.get(core)).containsExactly(waiting, younger);
  }

  @Test
  void atsRunsCoresThatKeepAbortingOneAtATime() {
    scheduler = named("ats");
    Job winner = running(0, true);
    Job first = queued(1);
    Job second = queued(2);
    for (int round = 0; round < 2; round++) {
      fight(winner, start(1));
      fight(winner, start(2));
    }
    assertThat(start(1)).isSameAs(first);
    assertThat(start(2)).isNull();
    scheduler.end(first, false, now);
    assertThat(start(2)).isSameAs(second);
  }

  @Test
  void stealRobsQueuesBeforeKeptLosers() {
    scheduler = named("steal");
    Job loser = fight(running(0, true), running(1, true));
    Job waiting = queued(0);
    assertThat(start(1)).isSameAs(waiting);
    assertThat(start(2)).isSameAs(loser);
  }

  private static Scheduler named(String name) {
    return Scheduler.named(name, CORES, PATIENCE, new Random(0));
  }

  /** Has readers lose to a writer that goes on running on core 0. */
  private List<Job> waitingReaders(int count) {
    Job writer = running(0, true);
    List<Job> readers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Job reader = new Job(scheduler);
      reader.core = 1;
      readers.add(fight(reader, writer));
    }
    return readers;
  }

  private Job queued(int core) {
    Job job = new Job(scheduler);
    scheduler.arrive(job, core);
    return job;
  }

  private Job running(int core, boolean writer) {
    Job job = queued(core);
    assertThat(start(core)).isSameAs(job);
    job.writer = writer;
    return job;
  }

  private Job start(int core) {
    return scheduler.start(core, now);
  }

  /** Aborts the loser, and returns it. */
  private Job fight(Job one, Job other) {
    assertThat(one.yieldsTo(other)).isNotEqualTo(other.yieldsTo(one));
    Job loser = one.yieldsTo(other) ? one : other;
    loser.lostTo(loser == one ? other : one);
    scheduler.end(loser, true, now);
    return loser;
  }
}
