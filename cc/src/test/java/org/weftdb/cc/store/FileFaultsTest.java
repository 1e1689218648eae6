package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.kit.Options;
import org.weftdb.storage.file.FileFault;
import org.weftdb.storage.key.Keys;

class FileFaultsTest {
  private static final Settings SON = Options.of("son");
  private static final String LOG = "weft-0000000000000000.log";
  private static final String WATERMARK = "weft.watermark";

  @RegisterExtension final Warnings warnings = new Warnings();

  /**
   * Fails each call in turn, alone or with all that follow it for a while. The store must show and
   * keep what it acknowledged and nothing that it refused, and take writes again by itself.
   */
  @ParameterizedTest
  @CsvSource({"true, 0", "true, 3", "false, 0", "false, 3"})
  void whicheverCallFailsWhatWasAcknowledgedSurvives(boolean sync, int rounds) {
    int failed = 0;
    while (survivesFailureOfCall(failed, sync, rounds)) {
      failed++;
    }
    assertThat(failed).isGreaterThan(80);
  }

  @Test
  void aCheckpointWithoutFileDescriptorsCostsNoCommit() {
    for (int granted = 0; granted < 3; granted++) {
      CrashDisk disk = new CrashDisk();
      LocalStore store = open(disk);
      AtomicInteger left = new AtomicInteger(granted);
      disk.watch(
          (call, file) -> {
            if (call.equals("open") && left.getAndDecrement() <= 0) {
              throw new IOException("Too many open files");
            }
          });
      assertThatThrownBy(() -> Stores.checkpoint(store))
          .hasMessageContaining("Too many open files");
      work(store, 10);
      assertThat(Workload.contents(open(disk.afterPowerCut(new Random(granted)))))
          .isEqualTo(Workload.contents(store));
    }
  }

  @Test
  void aCommitIsInDoubtOnlyWhileTheLogCannotBeCutBack() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    disk.watch(failing("write"));
    assertStopped(Stopped.Reason.IO_FAILURE, () -> put(store, 1).commit());
    assertStopped(Stopped.Reason.IO_FAILURE, () -> put(store, 1));
    assertThat(Stores.health(store)).isEqualTo(Stores.Health.SOUND);

    disk.watch(failing());
    Transaction doubtful = put(store, 2);
    disk.watch(failing("sync"));
    assertStopped(Stopped.Reason.IN_DOUBT, doubtful::commit);
    assertThat(Stores.health(store)).isEqualTo(Stores.Health.IN_DOUBT);

    disk.watch(failing());
    assertThat(Stores.health(store)).isEqualTo(Stores.Health.SOUND);
    put(store, 3).commit();
    assertThat(keys(store)).containsExactly(3);
    assertThat(keys(open(disk.afterPowerCut(new Random(1))))).containsExactly(3);
  }

  @Test
  void aLogThatHasLostWhatWasAcknowledgedNeverResumes() throws IOException {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk, false);
    disk.watch(failing("sync"));
    put(store, 1).commit();
    disk.watch(failing("sync", "write"));
    assertThatThrownBy(() -> put(store, 2).commit()).isInstanceOf(RuntimeException.class);
    disk.watch(failing("sync"));
    disk.open(Path.of(LOG), false).write(25, new byte[] {-1}, 1);
    disk.watch(failing());
    assertThat(Stores.health(store)).isEqualTo(Stores.Health.MUST_REOPEN);
    assertStopped(Stopped.Reason.IO_FAILURE, () -> put(store, 3));
  }

  @Test
  void aCheckpointThatSawACommitWhichWasTakenBackDoesNotCount() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    AtomicReference<Runnable> pending = new AtomicReference<>();
    AtomicInteger writes = new AtomicInteger();
    disk.watch(
        (call, file) -> {
          if (call.equals("open") && file.endsWith(".checkpoint")) {
            pending.set(put(store, 1).commitWithoutWaiting());
          } else if (call.equals("sync") && file.endsWith(".checkpoint")) {
            writes.set(1);
            assertStopped(Stopped.Reason.IO_FAILURE, pending.get());
            put(store, 2).commit();
          } else if (call.equals("sync") && writes.getAndSet(0) == 1) {
            throw new IOException("I/O error");
          }
        });
    assertThatThrownBy(() -> Stores.checkpoint(store)).isInstanceOf(FileFault.class);
    disk.watch(failing());
    store.close();
    assertThat(keys(open(disk))).containsExactly(2);
  }

  @Test
  void aFlippedByteGivesTheRightDataOrARefusalThatChangesNothing() {
    CrashDisk disk = new CrashDisk();
    String state;
    try (LocalStore store = open(disk)) {
      work(store, 20);
      Stores.checkpoint(store);
      work(store, 8);
      state = Workload.contents(store);
    }
    assertThat(Workload.contents(open(CrashDisk.of(disk.files())))).isEqualTo(state).isNotEmpty();
    disk.files()
        .forEach(
            (name, bytes) -> {
              for (int offset = 0; offset < bytes.length; offset++) {
                Map<String, byte[]> files = disk.files();
                files.get(name)[offset] ^= (byte) (1 << (offset % 8));
                assertRefused(files, name);
                files.put(name, Arrays.copyOf(bytes, offset));
                assertRefused(files, name);
              }
              Map<String, byte[]> files = disk.files();
              files.remove(name);
              assertRefused(files, name);
            });
  }

  @Test
  void afterACrashDamageInTheMiddleIsRefusedAndInAnUnacknowledgedFrameDropped() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    work(store, 10);
    String state = Workload.contents(store);
    Map<String, byte[]> before = disk.files();
    put(store, 9).commit();

    Map<String, byte[]> torn = disk.files();
    torn.get(LOG)[Arrays.mismatch(before.get(LOG), torn.get(LOG)) + 20] ^= 1;
    assertRefused(torn, "bytes of commits that were on the disk are missing or changed");
    torn.put(WATERMARK, before.get(WATERMARK));
    assertThat(
            warnings.of(
                () -> assertThat(Workload.contents(open(CrashDisk.of(torn)))).isEqualTo(state)))
        .singleElement(STRING)
        .contains(LOG, "bytes that are no whole commit");

    for (int offset : List.of(20, 21, 45)) {
      Map<String, byte[]> files = disk.files();
      files.remove(WATERMARK);
      files.get(LOG)[offset] ^= 1;
      assertRefused(files, LOG + " is damaged at offset 20");
    }
  }

  @Test
  void afterAKillALogCutAnywhereIsRefused() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    work(store, 5);
    assertThat(warnings.of(() -> open(CrashDisk.of(disk.files())))).isEmpty();
    byte[] log = disk.files().get(LOG);
    int end = log.length;
    while (log[end - 1] == 0) {
      end--;
    }
    for (int length = 0; length < end; length++) {
      Map<String, byte[]> files = disk.files();
      files.put(LOG, Arrays.copyOf(log, length));
      assertRefused(files, LOG + " is damaged at offset");
    }
  }

  /** A power cut could do the same, so there is no refusing it. */
  @Test
  void commitsThatWereAcknowledgedAndNotSyncedAreDroppedWithAWarning() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk, false);
    Semaphore syncs = new Semaphore(0);
    disk.watch(
        (call, file) -> {
          if (call.equals("sync")) {
            syncs.acquireUninterruptibly();
          }
        });
    put(store, 1).commit();
    byte[] shorter = disk.files().get(LOG);
    put(store, 2).commit();
    Map<String, byte[]> files = disk.files();
    syncs.release(Integer.MAX_VALUE);
    int missing = files.put(LOG, shorter).length - shorter.length;
    assertThat(warnings.of(() -> assertThat(keys(open(CrashDisk.of(files)))).containsExactly(1)))
        .singleElement(STRING)
        .contains(LOG, missing + " bytes of acknowledged commits");
  }

  @Test
  void aNewerFormatIsRefusedByName() {
    CrashDisk disk = new CrashDisk();
    open(disk).close();
    Map<String, byte[]> files = disk.files();
    setVersion(files.get("weft.manifest"), 99);
    assertRefused(files, "weft.manifest has format version 99");
  }

  @Test
  void theFirstFormatIsUpgradedWhereverThePowerFails() {
    CrashDisk old = new CrashDisk();
    String state;
    try (LocalStore store = open(old)) {
      work(store, 20);
      Stores.checkpoint(store);
      work(store, 8);
      state = Workload.contents(store);
    }
    Map<String, byte[]> files = old.files();
    files.values().forEach(file -> setVersion(file, 1));
    CrashDisk disk = CrashDisk.of(files);
    List<CrashDisk> cuts = new ArrayList<>();
    Random random = new Random(1);
    disk.watch((call, file) -> cuts.add(disk.afterPowerCut(random)));
    try (LocalStore store = open(disk)) {
      Stores.checkpoint(store);
    }
    LocalStore reopened = open(disk);
    assertThat(Stores.isOutdated(reopened)).isTrue();
    Stores.upgrade(reopened);
    assertThat(Stores.isOutdated(reopened)).isFalse();
    assertThat(Workload.contents(reopened)).isEqualTo(state);
    assertThat(ByteBuffer.wrap(disk.afterPowerCut(random).files().get("weft.manifest")).getInt(4))
        .isEqualTo(2);
    assertThat(cuts).allSatisfy(cut -> assertThat(Workload.contents(open(cut))).isEqualTo(state));
  }

  @Test
  void aReaderWaitsForTheCommitThatItReadFrom() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    List<Transaction> readers = new ArrayList<>();
    disk.watch(
        (call, file) -> {
          if (call.equals("sync")) {
            for (byte key = 1; key <= 2; key++) {
              Transaction reader = store.newClient().begin(true);
              Object[] row = reader.get(store.root(), new byte[] {key}, Columns.ALL);
              assertThat(row != null).isEqualTo(key == 1);
              readers.add(reader);
            }
            readers.get(1).commit();
            disk.watch(failing());
            throw new IOException("I/O error");
          }
        });
    Transaction writer = store.newClient().begin(false);
    writer.put(store.root(), new byte[] {1}, new Object[0]);
    assertThatThrownBy(writer::commit).hasMessageContaining("I/O error");
    assertThatThrownBy(readers.get(0)::commit).hasMessageContaining("I/O error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"son", "graph", "2pl", "adaptive", "dataflow"})
  void whatAReaderHasWaitedForSurvivesAPowerCut(String protocol) {
    CrashDisk disk = new CrashDisk();
    LocalStore store =
        Stores.open(
            Options.of(protocol), disk, CrashSimulation.DIRECTORY, true, CrashSimulation.LIMITS);
    Runnable unused = put(store, 1).commitWithoutWaiting();
    Transaction reader = store.newClient().begin(true);
    assertThat(reader.get(store.root(), new byte[] {1}, Columns.ALL)).isNotNull();
    assertThat(keys(open(CrashDisk.of(disk.files())))).isEmpty();
    reader.awaitDurable();
    assertThat(keys(open(disk.afterPowerCut(new Random(1))))).containsExactly(1);

    reader.noteDraw();
    long drawn = store.root().counter().next();
    reader.commit();
    assertThat(open(disk.afterPowerCut(new Random(1))).root().counter().get()).isEqualTo(drawn);
  }

  private static boolean survivesFailureOfCall(int number, boolean sync, int rounds) {
    CrashDisk disk = new CrashDisk();
    Thread own = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger roundsLeft = new AtomicInteger();
    disk.watch(
        (call, file) -> {
          if (Thread.currentThread() == own && calls.getAndIncrement() == number) {
            roundsLeft.set(rounds);
            throw new IOException("No space left on device");
          } else if (roundsLeft.get() > 0) {
            throw new IOException("No space left on device");
          }
        });
    String acknowledged = "";
    try (LocalStore store = open(disk, sync)) {
      Workload workload = new Workload(store, new Random(3));
      boolean inDoubt = false;
      for (int round = 0; round < 25 || inDoubt; round++) {
        boolean sound = roundsLeft.get() <= 0 && calls.get() > number;
        try {
          if (round == 15) {
            Stores.checkpoint(store);
          }
          workload.prepare().commit();
          inDoubt &= Workload.contents(store).equals(acknowledged);
          acknowledged = Workload.contents(store);
        } catch (Stopped | FileFault e) {
          assertThat(sound && sync).as("writes resume after call %d", number).isFalse();
          assertThat(e).hasMessageContaining("No space left");
          assertThat(Workload.contents(store)).isEqualTo(acknowledged);
          inDoubt |= e instanceof Stopped stopped && stopped.reason() == Stopped.Reason.IN_DOUBT;
        }
        if (!inDoubt) {
          CrashDisk left =
              sync ? disk.afterPowerCut(new Random(round)) : CrashDisk.of(disk.files());
          assertThat(Workload.contents(open(left))).as("call %d", number).isEqualTo(acknowledged);
        }
        roundsLeft.decrementAndGet();
      }
    } catch (FileFault e) {
      assertThat(e).hasMessageContaining("No space left");
    }
    disk.watch(failing());
    Store reopened = open(disk);
    assertThat(Workload.contents(reopened)).as("call %d", number).isEqualTo(acknowledged);
    work(reopened, 3);
    assertThat(Workload.contents(open(disk.afterPowerCut(new Random(number)))))
        .isEqualTo(Workload.contents(reopened));
    return calls.get() > number;
  }

  private static void setVersion(byte[] file, int version) {
    ByteBuffer header = ByteBuffer.wrap(file).putInt(4, version);
    CRC32C checksum = new CRC32C();
    checksum.update(file, 0, 16);
    header.putInt(16, (int) checksum.getValue());
  }

  private static CrashDisk.Watcher failing(String... calls) {
    return (call, file) -> {
      if (List.of(calls).contains(call)) {
        throw new IOException("I/O error");
      }
    };
  }

  private static Transaction put(Store store, int key) {
    Transaction transaction = store.newClient().begin(false);
    transaction.put(store.root(), new byte[] {(byte) key}, new Object[] {"a row"});
    return transaction;
  }

  private static List<Integer> keys(Store store) {
    List<Integer> keys = new ArrayList<>();
    Transaction reading = store.newClient().begin(true);
    for (Cursor all = reading.scan(store.root(), Keys.FIRST, null, false, 0); all.next(); ) {
      keys.add((int) all.key()[0]);
    }
    reading.commit();
    return keys;
  }

  private static void assertStopped(Stopped.Reason reason, Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(Stopped.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private static void assertRefused(Map<String, byte[]> files, String words) {
    CrashDisk disk = CrashDisk.of(files);
    assertThatThrownBy(() -> open(disk)).isInstanceOf(FileFault.class).hasMessageContaining(words);
    assertThat(disk.files()).containsExactlyEntriesOf(files);
  }

  private static void work(Store store, int transactions) {
    Workload workload = new Workload(store, new Random(transactions));
    IntStream.range(0, transactions).forEach(i -> workload.prepare().commit());
  }

  private static LocalStore open(CrashDisk disk) {
    return open(disk, true);
  }

  private static LocalStore open(CrashDisk disk, boolean sync) {
    return Stores.open(SON, disk, CrashSimulation.DIRECTORY, sync, CrashSimulation.LIMITS);
  }
}
