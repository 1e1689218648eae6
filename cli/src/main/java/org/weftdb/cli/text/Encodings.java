package org.weftdb.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out how a file is encoded, and refuses one that does not decode. */
final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final int BUFFER = 1 << 16;
  private static final String ADVICE = "; say what it is with --encoding";

  /** What text in another script, or UTF-8, looks like when it is read as Western European. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "[^\\x00-\\x7F]{4}|\\p{L}[¹³¿¡£¥¼½¾]\\p{L}|[ÂÃÄÅ][\\x{80}-\\x{BF}]|â€|\\x{FFFD}");

  private Encodings() {}

  /** Returns the encoding that the file marks, or else {@code given}, or else the one that fits. */
  static Charset of(Path file, String name, @Nullable Charset given, PrintWriter notes)
      throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(BUFFER);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    Charset known = marked(start);
    if (known == null) {
      known = given == null ? wide(head) : given;
    }
    if (known == null && start.matches("504b0304|1f8b.*|d0cf11e0|5047444d")) {
      throw new Failure(
          name + ": this is an archive or a workbook, not text; unpack it or save it as text");
    }
    Charset charset = known == null ? UTF_8 : known;
    long line = firstUndecodableLine(file, charset);
    if (line == 0) {
      return charset;
    }
    if (known != null || !looksWestern(file)) {
      throw Failure.at(name, line, "the text is not " + charset + ADVICE);
    }
    notes.println(
        name
            + ":"
            + line
            + ": the text is not UTF-8, so it is read as Windows-1252; --encoding names another");
    return WINDOWS;
  }

  private static @Nullable Charset marked(String start) {
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return start.startsWith("00") ? UTF_32BE : UTF_32LE;
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return start.startsWith("fffe") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return start.startsWith("efbbbf") ? UTF_8 : null;
  }

  /** Knows UTF-16 without its mark by the zeros in every other byte. */
  private static @Nullable Charset wide(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length / 10) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Returns zero if the whole file decodes. */
  private static long firstUndecodableLine(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
    long line = 1;
    try (ReadableByteChannel in = Files.newByteChannel(file)) {
      for (boolean ended = false; !ended; bytes.compact()) {
        ended = in.read(bytes) < 0;
        CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
        line += chars.flip().chars().filter(c -> c == '\n').count();
        if (result.isError()) {
          return line;
        }
      }
    }
    return 0;
  }

  private static boolean looksWestern(Path file) throws IOException {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), WINDOWS))) {
      return in.lines().noneMatch(line -> FOREIGN.matcher(line).find());
    }
  }
}
