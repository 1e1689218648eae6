package org.weftdb.jdbc;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A copy of a text in memory. Changing it changes no row. */
final class WeftClob implements NClob {
  private @Nullable StringBuilder text;

  WeftClob(String text) {
    this.text = new StringBuilder(text);
  }

  private StringBuilder text() throws SQLException {
    if (text == null) {
      throw Errors.closed("clob");
    }
    return text;
  }

  private int start(long position) throws SQLException {
    return Positions.start(position, text().length());
  }

  private String part(long position, long count) throws SQLException {
    int from = start(position);
    return text().substring(from, Positions.end(from, count, text().length()));
  }

  @Override
  public long length() throws SQLException {
    return text().length();
  }

  @Override
  public String getSubString(long position, int count) throws SQLException {
    return part(position, count);
  }

  @Override
  public Reader getCharacterStream() throws SQLException {
    return getCharacterStream(1, length());
  }

  @Override
  public Reader getCharacterStream(long position, long count) throws SQLException {
    return new StringReader(part(position, count));
  }

  @Override
  public InputStream getAsciiStream() throws SQLException {
    return StreamParameters.asAscii(text().toString());
  }

  @Override
  public long position(String pattern, long start) throws SQLException {
    int found = text().indexOf(pattern, start(start));
    return found < 0 ? -1 : found + 1L;
  }

  @Override
  public long position(Clob pattern, long start) throws SQLException {
    return position(pattern.getSubString(1, (int) pattern.length()), start);
  }

  @Override
  public int setString(long position, String source) throws SQLException {
    int at = start(position);
    text().replace(at, at + source.length(), source);
    return source.length();
  }

  @Override
  public int setString(long position, String source, int offset, int count) throws SQLException {
    Positions.checkPart(offset, count, source.length());
    return setString(position, source.substring(offset, offset + count));
  }

  @Override
  public Writer setCharacterStream(long position) throws SQLException {
    int start = start(position);
    StringBuilder target = text();
    return new Writer() {
      private int at = start;

      @Override
      public void write(char[] source, int offset, int count) {
        target.replace(at, at + count, new String(source, offset, count));
        at += count;
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public OutputStream setAsciiStream(long position) throws SQLException {
    Writer writer = setCharacterStream(position);
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        writer.write(value & 0xFF);
      }

      @Override
      public void write(byte[] source, int offset, int count) throws IOException {
        writer.write(new String(source, offset, count, StandardCharsets.ISO_8859_1));
      }
    };
  }

  @Override
  public void truncate(long count) throws SQLException {
    text().setLength(start(count + 1));
  }

  @Override
  public void free() {
    text = null;
  }
}
