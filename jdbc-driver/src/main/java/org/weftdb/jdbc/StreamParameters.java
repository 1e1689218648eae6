package org.weftdb.jdbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;

/** Reads the streams that are given as parameters. */
final class StreamParameters {
  /** The length of a stream that is to be read to its end. */
  static final long TO_THE_END = Long.MIN_VALUE;

  private static final int CHUNK = 8192;

  private StreamParameters() {}

  static byte @Nullable [] bytes(@Nullable InputStream in, long length) throws SQLException {
    if (in == null) {
      return null;
    }
    try {
      byte[] bytes = in.readNBytes(toRead(length));
      check(bytes.length, length);
      return bytes;
    } catch (IOException e) {
      throw Errors.unreadable(e);
    }
  }

  static @Nullable String ascii(@Nullable InputStream in, long length) throws SQLException {
    byte[] bytes = bytes(in, length);
    return bytes == null ? null : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static @Nullable String text(@Nullable Reader in, long length) throws SQLException {
    if (in == null) {
      return null;
    }
    int wanted = toRead(length);
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[CHUNK];
    try {
      while (text.length() < wanted) {
        int read = in.read(chunk, 0, Math.min(CHUNK, wanted - text.length()));
        if (read < 0) {
          break;
        }
        text.append(chunk, 0, read);
      }
    } catch (IOException e) {
      throw Errors.unreadable(e);
    }
    check(text.length(), length);
    return text.toString();
  }

  static InputStream asAscii(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** One more than a value can hold is enough to tell that the stream is too long. */
  private static int toRead(long length) throws SQLException {
    if (length == TO_THE_END) {
      return (int) Limits.VALUE_SIZE + 1;
    }
    Errors.checkNotNegative("the length", length);
    return (int) Math.min(length, Limits.VALUE_SIZE + 1);
  }

  private static void check(int read, long length) throws SQLException {
    try {
      Limits.checkValueSize(read);
    } catch (SqlError e) {
      throw Errors.translate(e);
    }
    if (read < length) {
      throw Errors.invalid("the stream ended after " + read + " of its stated " + length);
    }
  }
}
