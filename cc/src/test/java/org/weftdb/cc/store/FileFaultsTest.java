package org.weftdb.cc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Settings;
import org.weftdb.cc.Stopped;
import org.weftdb.cc.Store;
import org.weftdb.cc.Transaction;
import org.weftdb.cc.crash.CrashDisk;
import org.weftdb.cc.kit.Options;
import org.weftdb.storage.file.FileFault;

class FileFaultsTest {
  private static final Settings SON = Options.of("son");

  /** Fails each call in turn; the store is then read, reopened, written to, and loses power. */
  @Test
  void whicheverCallFailsWhatWasAcknowledgedSurvives() {
    int failed = 0;
    while (survivesFailureOfCall(failed)) {
      failed++;
    }
    assertThat(failed).isGreaterThan(80);
  }

  @Test
  void aFlippedByteGivesTheRightDataOrARefusalThatChangesNothing() {
    CrashDisk disk = new CrashDisk();
    String state;
    try (LocalStore store = open(disk)) {
      work(store, 20);
      store.coordinator.journal.checkpoint();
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
  void afterACrashDamageInTheMiddleIsRefusedAndInTheLastFrameDropped() {
    CrashDisk disk = new CrashDisk();
    LocalStore store = open(disk);
    work(store, 10);
    String state = Workload.contents(store);
    String log = "weft-0000000000000000.log";
    byte[] before = disk.files().get(log);
    Transaction last = store.newClient().begin(false);
    last.put(store.root(), new byte[] {9}, new Object[] {"never read"});
    last.commit();

    Map<String, byte[]> files = disk.files();
    files.get(log)[Arrays.mismatch(before, files.get(log)) + 20] ^= 1;
    assertThat(Workload.contents(open(CrashDisk.of(files)))).isEqualTo(state);
    for (int offset : List.of(20, 21, 45)) {
      files = disk.files();
      files.get(log)[offset] ^= 1;
      assertRefused(files, log + " is damaged at offset 20");
    }
  }

  @Test
  void aNewerFormatIsRefusedByName() {
    CrashDisk disk = new CrashDisk();
    open(disk).close();
    Map<String, byte[]> files = disk.files();
    ByteBuffer header = ByteBuffer.wrap(files.get("weft.manifest")).putInt(4, 99);
    CRC32C checksum = new CRC32C();
    checksum.update(files.get("weft.manifest"), 0, 16);
    header.putInt(16, (int) checksum.getValue());
    assertRefused(files, "weft.manifest has format version 99");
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
            throw new IOException("I/O error");
          }
        });
    Transaction writer = store.newClient().begin(false);
    writer.put(store.root(), new byte[] {1}, new Object[0]);
    assertThatThrownBy(writer::commit).hasMessageContaining("I/O error");
    assertThatThrownBy(readers.get(0)::commit).hasMessageContaining("I/O error");
  }

  private static boolean survivesFailureOfCall(int number) {
    CrashDisk disk = new CrashDisk();
    AtomicInteger calls = new AtomicInteger();
    AtomicReference<String> failedCall = new AtomicReference<>();
    disk.watch(
        (call, file) -> {
          if (calls.getAndIncrement() == number) {
            failedCall.set(call);
            throw new IOException("No space left on device");
          }
        });
    String acknowledged = "";
    boolean inDoubt = false;
    try (LocalStore store = open(disk)) {
      Workload workload = new Workload(store, new Random(3));
      for (int round = 0; round < 25; round++) {
        try {
          if (round == 15) {
            store.coordinator.journal.checkpoint();
          }
          boolean mustRefuse = String.valueOf(failedCall.get()).startsWith("sync");
          workload.prepare().commit();
          assertThat(mustRefuse && !Workload.contents(store).equals(acknowledged)).isFalse();
          acknowledged = Workload.contents(store);
        } catch (Stopped | FileFault e) {
          assertThat(e).hasMessageContaining("No space left");
          assertThat(Workload.contents(store)).isEqualTo(acknowledged);
          inDoubt |= e.getMessage().contains("may then have") && failedCall.get().equals("sync");
        }
      }
    } catch (FileFault e) {
      assertThat(e).hasMessageContaining("No space left");
    }
    disk.watch((call, file) -> {});
    Store reopened = open(disk);
    if (!inDoubt) {
      assertThat(Workload.contents(reopened)).as("call %d", number).isEqualTo(acknowledged);
    }
    work(reopened, 3);
    assertThat(Workload.contents(open(disk.afterPowerCut(new Random(number)))))
        .isEqualTo(Workload.contents(reopened));
    return failedCall.get() != null;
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
    return Stores.open(SON, disk, CrashSimulation.DIRECTORY, true, CrashSimulation.LIMITS);
  }
}
