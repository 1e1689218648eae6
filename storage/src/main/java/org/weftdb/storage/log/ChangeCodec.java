package org.weftdb.storage.log;

import org.weftdb.storage.row.ByteSink;
import org.weftdb.storage.row.ByteSource;

/** Writes changes as bytes, and reads them back. */
class ChangeCodec implements ChangeSink {
  private static final int PUT = 1;
  private static final int UPDATE = 2;
  private static final int DELETE = 3;
  private static final int COUNT = 4;

  final ByteSink frame = FrameFile.newFrame();

  /** Reads every change of a frame. */
  static void replay(ByteSource source, ChangeSink target) {
    while (source.hasMore()) {
      int kind = source.readByte();
      long keyspace = source.readUnsigned();
      switch (kind) {
        case PUT -> target.put(keyspace, source.readSized(), source.readSlice());
        case UPDATE ->
            target.update(keyspace, source.readSized(), source.readUnsigned(), source.readSlice());
        case DELETE -> target.delete(keyspace, source.readSized());
        case COUNT -> target.setCounter(keyspace, source.readSigned());
        default -> throw new IllegalArgumentException("no change has the tag " + kind);
      }
    }
    target.endFrame();
  }

  /** Returns the number of bytes of changes written. */
  final int sizeBytes() {
    return frame.length() - FrameFile.FRAME_HEADER_BYTES;
  }

  final void truncate(int sizeBytes) {
    frame.truncate(FrameFile.FRAME_HEADER_BYTES + sizeBytes);
  }

  @Override
  public void put(long keyspace, byte[] key, ByteSource row) {
    begin(PUT, keyspace).writeSized(key);
    row.copySized(frame);
  }

  @Override
  public final void update(long keyspace, byte[] key, long columns, ByteSource values) {
    begin(UPDATE, keyspace).writeSized(key);
    frame.writeUnsigned(columns);
    values.copySized(frame);
  }

  @Override
  public final void delete(long keyspace, byte[] key) {
    begin(DELETE, keyspace).writeSized(key);
  }

  @Override
  public final void setCounter(long keyspace, long value) {
    begin(COUNT, keyspace).writeSigned(value);
  }

  private ByteSink begin(int kind, long keyspace) {
    frame.writeByte(kind);
    frame.writeUnsigned(keyspace);
    return frame;
  }
}
