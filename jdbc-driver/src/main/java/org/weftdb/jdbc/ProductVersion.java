package org.weftdb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The version of this build. */
final class ProductVersion {
  static final String TEXT = read();
  static final int MAJOR = part(0);
  static final int MINOR = part(1);

  private ProductVersion() {}

  private static String read() {
    try (InputStream in = requireNonNull(ProductVersion.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int part(int index) {
    return Integer.parseInt(TEXT.split("\\.", -1)[index]);
  }
}
