package org.weftdb.storage.chronicle;

import java.util.Map;
import java.util.function.BiFunction;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;
import net.openhft.chronicle.core.shutdown.PriorityHook;
import net.openhft.chronicle.map.ChronicleMap;

/**
 * Makes a map, which is also {@code Closeable}, from a number of segments and the bytes of each.
 * {@link ChronicleLoader} loads this class, so it can share only constants and the JDK's types with
 * the rest of its package.
 */
public final class MapFactory implements BiFunction<Integer, Long, Map<Long, byte[]>> {
  /** Starts Chronicle, and then ends its thread and its shutdown hook, which only files need. */
  public MapFactory() {
    apply(1, ByteMap.SMALLEST_BYTES).close();
    BackgroundResourceReleaser.stop();
    PriorityHook.clear();
  }

  @Override
  public ChronicleMap<Long, byte[]> apply(Integer segments, Long segmentBytes) {
    return ChronicleMap.of(Long.class, byte[].class)
        .actualSegments(segments)
        .actualChunkSize(ByteMap.CHUNK_BYTES)
        .actualChunksPerSegmentTier(segmentBytes / ByteMap.CHUNK_BYTES)
        .entriesPerSegment(segmentBytes / ByteMap.CHUNK_BYTES)
        .maxChunksPerEntry(2 * ByteMap.PIECE_BYTES / ByteMap.CHUNK_BYTES)
        .checksumEntries(false)
        .skipCloseOnExitHook(true)
        .create();
  }
}
