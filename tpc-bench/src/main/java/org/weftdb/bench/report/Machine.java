package org.weftdb.bench.report;

/** Where a benchmark ran. */
public record Machine(int cores, long heapMegabytes, String os, String java) {
  /** Returns this one. */
  public static Machine current() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(
        runtime.availableProcessors(),
        runtime.maxMemory() >> 20,
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        System.getProperty("java.version"));
  }

  @Override
  public String toString() {
    return cores + " cores, " + os + ", Java " + java + ", " + heapMegabytes + " MB of heap";
  }
}
