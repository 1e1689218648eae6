package org.weftdb.jdbc;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Blob;
import java.sql.SQLException;
import java.util.Arrays;

/** A copy of a {@code bytea} in memory. Changing it changes no row. */
final class WeftBlob implements Blob {
  private byte[] bytes;
  private int length;
  private boolean freed;

  WeftBlob(byte[] bytes) {
    this.bytes = bytes;
    this.length = bytes.length;
  }

  private int size() throws SQLException {
    if (freed) {
      throw Errors.closed("blob");
    }
    return length;
  }

  @Override
  public long length() throws SQLException {
    return size();
  }

  @Override
  public byte[] getBytes(long position, int count) throws SQLException {
    int from = Positions.start(position, size());
    return Arrays.copyOfRange(bytes, from, Positions.end(from, count, length));
  }

  @Override
  public InputStream getBinaryStream() throws SQLException {
    return getBinaryStream(1, size());
  }

  @Override
  public InputStream getBinaryStream(long position, long count) throws SQLException {
    int from = Positions.start(position, size());
    return new ByteArrayInputStream(bytes, from, Positions.end(from, count, length) - from);
  }

  @Override
  public long position(byte[] pattern, long start) throws SQLException {
    for (int i = Positions.start(start, size()); i + pattern.length <= length; i++) {
      if (Arrays.equals(bytes, i, i + pattern.length, pattern, 0, pattern.length)) {
        return i + 1L;
      }
    }
    return -1;
  }

  @Override
  public long position(Blob pattern, long start) throws SQLException {
    return position(pattern.getBytes(1, (int) pattern.length()), start);
  }

  @Override
  public int setBytes(long position, byte[] source) throws SQLException {
    return setBytes(position, source, 0, source.length);
  }

  @Override
  public int setBytes(long position, byte[] source, int offset, int count) throws SQLException {
    Positions.checkPart(offset, count, source.length);
    write(Positions.start(position, size()), source, offset, count);
    return count;
  }

  private void write(int at, byte[] source, int offset, int count) {
    if (at + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(at + count, 2 * bytes.length));
    }
    System.arraycopy(source, offset, bytes, at, count);
    length = Math.max(length, at + count);
  }

  @Override
  public OutputStream setBinaryStream(long position) throws SQLException {
    int start = Positions.start(position, size());
    return new OutputStream() {
      private int at = start;

      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] source, int offset, int count) {
        WeftBlob.this.write(at, source, offset, count);
        at += count;
      }
    };
  }

  @Override
  public void truncate(long count) throws SQLException {
    length = Positions.start(count + 1, size());
  }

  @Override
  public void free() {
    freed = true;
    bytes = new byte[0];
  }
}
