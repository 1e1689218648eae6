package org.weftdb.cc.crash;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.weftdb.storage.file.Disk;

/**
 * One directory in memory, which knows what has been synced. It can fail any call, and show what a
 * power cut could leave: of the writes, cuts and changes of name that were not synced, any subset
 * in any order, and each write torn at any byte.
 */
public final class CrashDisk implements Disk {
  /** Sees each call before it takes effect, and may throw to fail it. */
  @FunctionalInterface
  public interface Watcher {
    void before(String call, String file) throws IOException;
  }

  private static final class Contents {
    byte[] current = {};
    byte[] durable = {};
    final List<Edit> unsynced = new ArrayList<>();
  }

  /** A write, or a cut to the length {@code position} if there are no bytes. */
  private record Edit(int position, ByteBuffer bytes) {
    byte[] applyTo(byte[] file, int from, int to) {
      if (bytes == null) {
        return Arrays.copyOf(file, position);
      }
      byte[] result = Arrays.copyOf(file, Math.max(file.length, position + to));
      bytes.get(from, result, position + from, to - from);
      return result;
    }

    int length() {
      return bytes == null ? 0 : bytes.capacity();
    }
  }

  private final Map<String, Contents> names = new TreeMap<>();
  private final Map<String, Contents> durableNames = new TreeMap<>();
  private final List<Consumer<Map<String, Contents>>> unsyncedNames = new ArrayList<>();
  private volatile Watcher watcher = (call, file) -> {};
  private boolean ignoresSyncs;
  private boolean locked;

  public void watch(Watcher watcher) {
    this.watcher = watcher;
  }

  /** Makes syncs of files do nothing, as if the code lacked them. */
  public synchronized void ignoreSyncs() {
    ignoresSyncs = true;
  }

  /** Returns a disk with what a power cut at this moment might leave. */
  public synchronized CrashDisk afterPowerCut(Random random) {
    Map<String, Contents> left = new TreeMap<>(durableNames);
    unsyncedNames.stream().filter(change -> random.nextBoolean()).forEach(c -> c.accept(left));
    Map<String, byte[]> files = new TreeMap<>();
    left.forEach((name, contents) -> files.put(name, remains(contents, random)));
    return of(files);
  }

  /** Returns a copy of every file as it would be read now. */
  public synchronized Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    names.forEach((name, contents) -> files.put(name, contents.current.clone()));
    return files;
  }

  /** Returns a disk on which {@code files} are durable. */
  public static CrashDisk of(Map<String, byte[]> files) {
    CrashDisk disk = new CrashDisk();
    files.forEach(
        (name, bytes) -> {
          Contents contents = new Contents();
          contents.current = bytes;
          contents.durable = bytes;
          disk.names.put(name, contents);
          disk.durableNames.put(name, contents);
        });
    return disk;
  }

  @Override
  public List<String> list(Path directory) throws IOException {
    watcher.before("list", "");
    synchronized (this) {
      return List.copyOf(names.keySet());
    }
  }

  @Override
  public void createDirectories(Path directory) throws IOException {
    watcher.before("mkdir", "");
  }

  @Override
  public File open(Path file, boolean create) throws IOException {
    String name = announce("open", file);
    synchronized (this) {
      if (create) {
        Contents contents = new Contents();
        changeNames(map -> map.put(name, contents));
      } else if (!names.containsKey(name)) {
        throw new NoSuchFileException(name);
      }
      return new OpenFile(name, names.get(name));
    }
  }

  @Override
  public void rename(Path from, Path to) throws IOException {
    String name = announce("rename", from);
    synchronized (this) {
      Contents contents = names.get(name);
      changeNames(
          map -> {
            map.remove(name);
            map.put(to.getFileName().toString(), contents);
          });
    }
  }

  @Override
  public void delete(Path file) throws IOException {
    String name = announce("delete", file);
    changeNames(map -> map.remove(name));
  }

  @Override
  public void syncDirectory(Path directory) throws IOException {
    watcher.before("syncDirectory", "");
    synchronized (this) {
      unsyncedNames.forEach(change -> change.accept(durableNames));
      unsyncedNames.clear();
    }
  }

  @Override
  public Closeable tryLock(Path file) throws IOException {
    announce("lock", file);
    synchronized (this) {
      if (locked) {
        return null;
      }
      locked = true;
      return this::unlock;
    }
  }

  private synchronized void unlock() {
    locked = false;
  }

  private String announce(String call, Path file) throws IOException {
    String name = file.getFileName().toString();
    watcher.before(call, name);
    return name;
  }

  private synchronized void changeNames(Consumer<Map<String, Contents>> change) {
    change.accept(names);
    unsyncedNames.add(change);
  }

  private static byte[] remains(Contents contents, Random random) {
    List<Edit> edits = new ArrayList<>(contents.unsynced);
    if (random.nextInt(3) == 0) {
      Collections.shuffle(edits, random);
    }
    byte[] bytes = contents.durable;
    for (Edit edit : edits) {
      int tear = random.nextInt(edit.length() + 1);
      bytes =
          switch (random.nextInt(6)) {
            case 0 -> bytes;
            case 1 -> edit.applyTo(bytes, 0, tear);
            case 2 -> edit.applyTo(bytes, tear, edit.length());
            default -> edit.applyTo(bytes, 0, edit.length());
          };
    }
    return bytes;
  }

  private final class OpenFile implements File {
    private final String name;
    private final Contents contents;

    OpenFile(String name, Contents contents) {
      this.name = name;
      this.contents = contents;
    }

    @Override
    public long size() throws IOException {
      watcher.before("size", name);
      return contents.current.length;
    }

    @Override
    public void read(long position, byte[] bytes) throws IOException {
      watcher.before("read", name);
      System.arraycopy(contents.current, (int) position, bytes, 0, bytes.length);
    }

    /** A write that fails has written its first half. */
    @Override
    public void write(long position, byte[] bytes, int length) throws IOException {
      int written = length / 2;
      try {
        watcher.before("write", name);
        written = length;
      } finally {
        edit(new Edit((int) position, ByteBuffer.wrap(Arrays.copyOf(bytes, written))));
      }
    }

    @Override
    public void truncate(long size) throws IOException {
      watcher.before("truncate", name);
      edit(new Edit((int) size, null));
    }

    /** As on Linux, what a failed sync should have written is still read, and never written. */
    @Override
    public void sync() throws IOException {
      boolean works = false;
      try {
        watcher.before("sync", name);
        works = true;
      } finally {
        synchronized (CrashDisk.this) {
          if (!ignoresSyncs) {
            for (Edit edit : works ? contents.unsynced : List.<Edit>of()) {
              contents.durable = edit.applyTo(contents.durable, 0, edit.length());
            }
            contents.unsynced.clear();
          }
        }
      }
    }

    @Override
    public void close() {}

    private void edit(Edit edit) {
      synchronized (CrashDisk.this) {
        contents.current = edit.applyTo(contents.current, 0, edit.length());
        contents.unsynced.add(edit);
      }
    }
  }
}
