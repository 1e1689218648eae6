package org.weftdb.cli.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or standard input as clean text, which can be read more than once: decoded, without a
 * byte-order mark, and with the line ends of its first line turned into line feeds throughout.
 */
public final class TextFile implements Closeable {
  private final String name;
  private final Path path;
  private final boolean spooled;
  private final Charset charset;

  /**
   * Opens a file, or for "-", reads {@code standardInput} to its end.
   *
   * @param encoding what the user says it is, if anything
   */
  public TextFile(
      String file, InputStream standardInput, @Nullable Charset encoding, PrintWriter notes)
      throws IOException {
    boolean piped = file.equals("-");
    name = piped ? "<stdin>" : file;
    if (!piped && Files.isDirectory(Path.of(file))) {
      throw new Failure(file + ": this is a directory");
    }
    spooled = piped || !Files.isRegularFile(Path.of(file));
    path =
        spooled
            ? spool(piped ? standardInput : Files.newInputStream(Path.of(file)))
            : Path.of(file);
    try {
      charset = Encodings.of(path, name, encoding, notes);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private static Path spool(InputStream source) throws IOException {
    Path copy = Files.createTempFile("weft", ".txt");
    // For when the copying fails, or Ctrl-C ends the command.
    copy.toFile().deleteOnExit();
    try (source;
        OutputStream out = Files.newOutputStream(copy)) {
      source.transferTo(out);
    }
    return copy;
  }

  /** Returns what messages call it. */
  public String name() {
    return name;
  }

  /** Returns a reader at its start. */
  public Reader reader() throws IOException {
    return new LineEnds(Files.newBufferedReader(path, charset));
  }

  @Override
  public void close() throws IOException {
    if (spooled) {
      Files.delete(path);
    }
  }

  /** In a file whose first line ends in a plain line feed, a carriage return is data. */
  private static final class LineEnds extends Reader {
    private final Reader in;
    private boolean atStart = true;
    private boolean seenLineEnd;
    private boolean translating;
    private boolean afterReturn;

    LineEnds(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int kept = offset;
      while (kept == offset && length > 0) {
        int count = in.read(buffer, offset, length);
        if (count < 0) {
          return -1;
        }
        for (int i = offset; i < offset + count; i++) {
          char c = buffer[i];
          if (!seenLineEnd && (c == '\n' || c == '\r')) {
            seenLineEnd = true;
            translating = c == '\r';
          }
          boolean dropped = (atStart && c == '\uFEFF') || (afterReturn && c == '\n');
          atStart &= dropped;
          afterReturn = translating && c == '\r';
          if (!dropped) {
            buffer[kept++] = afterReturn ? '\n' : c;
          }
        }
      }
      return kept - offset;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
