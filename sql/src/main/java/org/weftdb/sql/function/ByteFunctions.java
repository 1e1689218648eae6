package org.weftdb.sql.function;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import org.weftdb.sql.error.Limits;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.type.Text;
import org.weftdb.sql.type.Values;

/** Digests and encodings. */
final class ByteFunctions {
  /** The bytes in a line of 76 characters of Base64. */
  private static final int BASE64_LINE = 57;

  private ByteFunctions() {}

  static void define(String name, Overloads o) {
    switch (name) {
      case "md5" ->
          o.add(
                  "text -> text",
                  a -> HexFormat.of().formatHex(digest("MD5", StringFunctions.utf8(a))))
              .add("bytea -> text", a -> HexFormat.of().formatHex(digest("MD5", a.bytes(0))));
      case "sha224", "sha256", "sha384", "sha512" ->
          o.add("bytea -> bytea", a -> digest("SHA-" + name.substring(3), a.bytes(0)));
      case "encode" -> o.add("bytea text -> text", a -> encode(a.bytes(0), a.text(1)));
      case "decode" -> o.add("text text -> bytea", a -> decode(a.text(0), a.text(1)));
      case "convert_to" -> o.add("text text -> bytea", a -> a.text(0).getBytes(charset(a.text(1))));
      case "convert_from" ->
          o.add("bytea text -> text", a -> decode(a.bytes(0), charset(a.text(1))));
      case "get_byte" -> o.add("bytea int4 -> int4", a -> byteAt(a.bytes(0), a.integer(1)));
      default -> {}
    }
  }

  private static int byteAt(byte[] bytes, int index) {
    if (index < 0 || index >= bytes.length) {
      throw SqlState.ARRAY_SUBSCRIPT_ERROR.error(
          "index " + index + " out of valid range, 0.." + (bytes.length - 1));
    }
    return bytes[index] & 0xFF;
  }

  private static byte[] digest(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw SqlError.unsupported(algorithm + " on this JVM");
    }
  }

  private static String encode(byte[] bytes, String format) {
    Limits.checkValueSize(2L * bytes.length);
    return switch (Text.lower(format)) {
      case "hex" -> HexFormat.of().formatHex(bytes);
      case "base64" ->
          Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(bytes)
              + (bytes.length > 0 && bytes.length % BASE64_LINE == 0 ? "\n" : "");
      case "escape" -> escaped(bytes);
      default -> throw unknownEncoding(format);
    };
  }

  private static String escaped(byte[] bytes) {
    StringBuilder out = new StringBuilder(bytes.length);
    for (byte b : bytes) {
      if (b > 0) {
        out.append(b == '\\' ? "\\" : "").append((char) b);
      } else {
        out.append('\\').append(b == 0 ? "000" : Integer.toOctalString(b & 0xFF));
      }
    }
    return out.toString();
  }

  private static byte[] decode(String text, String format) {
    try {
      return switch (Text.lower(format)) {
        case "hex" -> Text.parseHex(text);
        case "base64" -> base64(text.replaceAll("[ \t\r\n]", ""));
        case "escape" -> Text.parseEscaped(text);
        default -> throw unknownEncoding(format);
      };
    } catch (IllegalArgumentException e) {
      throw SqlState.INVALID_PARAMETER_VALUE.error("invalid base64 sequence");
    }
  }

  private static byte[] base64(String text) {
    if (text.length() % 4 != 0) {
      throw new IllegalArgumentException();
    }
    return Base64.getDecoder().decode(text);
  }

  private static Object decode(byte[] bytes, Charset charset) {
    try {
      return Values.normal(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      throw SqlState.CHARACTER_NOT_IN_REPERTOIRE.error(
          "invalid byte sequence for encoding \"UTF8\"");
    }
  }

  private static Charset charset(String name) {
    if (!name.equalsIgnoreCase("utf8") && !name.equalsIgnoreCase("utf-8")) {
      throw SqlError.unsupported("the encoding " + name);
    }
    return StandardCharsets.UTF_8;
  }

  private static SqlError unknownEncoding(String format) {
    return SqlState.INVALID_PARAMETER_VALUE.error("unrecognized encoding: \"" + format + "\"");
  }
}
