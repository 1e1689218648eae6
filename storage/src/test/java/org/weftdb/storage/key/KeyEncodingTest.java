package org.weftdb.storage.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class KeyEncodingTest {
  @Property(seed = "1")
  void integers(@ForAll long a, @ForAll long b, @ForAll boolean descending) {
    check(a, b, descending, Long::compare, KeyWriter::writeLong, KeyReader::readLong);
  }

  @Property(seed = "1")
  void doubles(@ForAll("anyDouble") double a, @ForAll("anyDouble") double b, @ForAll boolean down) {
    Comparator<Double> order = (x, y) -> Double.compare(x + 0.0, y + 0.0);
    check(a, b, down, order, KeyWriter::writeDouble, KeyReader::readDouble);
  }

  @Property(seed = "1")
  void decimals(
      @ForAll("decimal") BigDecimal a, @ForAll("decimal") BigDecimal b, @ForAll boolean down) {
    check(a, b, down, BigDecimal::compareTo, KeyWriter::writeDecimal, KeyReader::readDecimal);
  }

  @Property(seed = "1")
  void textSortsByCodePoint(
      @ForAll("text") String a, @ForAll("text") String b, @ForAll boolean descending) {
    Comparator<String> order =
        (x, y) -> Arrays.compare(x.codePoints().toArray(), y.codePoints().toArray());
    check(a, b, descending, order, KeyWriter::writeText, KeyReader::readText);
  }

  @Property(seed = "1")
  void bytes(@ForAll("binary") byte[] a, @ForAll("binary") byte[] b, @ForAll boolean descending) {
    check(a, b, descending, Arrays::compareUnsigned, KeyWriter::writeBytes, KeyReader::readBytes);
  }

  @Property(seed = "1")
  void afterPrefixBoundsExactlyTheKeysWithThatPrefix(
      @ForAll("binary") byte[] prefix, @ForAll("binary") byte[] key) {
    boolean starts =
        key.length >= prefix.length && Arrays.equals(Arrays.copyOf(key, prefix.length), prefix);
    assertThat(Keys.compare(key, prefix) >= 0 && Keys.isBelow(key, Keys.afterPrefix(prefix)))
        .isEqualTo(starts);
  }

  @Example
  void nullsAreReadBack() {
    KeyReader reader = new KeyReader(new KeyWriter().writeNull(true).writeLong(0).toKey());
    assertThat(reader.readNull()).isTrue();
    assertThat(reader.readNull()).isFalse();
    assertThat(reader.readLong()).isZero();
    assertThat(reader.hasMore()).isFalse();
  }

  /** The field that follows sorts the other way, so it shows if it ever decides the order. */
  private static <T> void check(
      T a,
      T b,
      boolean descending,
      Comparator<T> order,
      BiConsumer<KeyWriter, T> write,
      Function<KeyReader, T> read) {
    int expected = Integer.signum(order.compare(a, b)) * (descending ? -1 : 1);
    byte[] keyA = encode(a, descending, write, -expected * Long.MAX_VALUE);
    byte[] keyB = encode(b, descending, write, expected * Long.MAX_VALUE);
    assertThat(Integer.signum(Keys.compare(keyA, keyB))).isEqualTo(expected);
    assertThat(Keys.compare(new KeyWriter().writeNull(true).toKey(), keyA)).isNegative();
    assertThat(Keys.compare(new KeyWriter().writeNull(false).toKey(), keyA)).isPositive();

    KeyReader reader = new KeyReader(keyA).descending(descending);
    assertThat(reader.readNull()).isFalse();
    assertThat(order.compare(read.apply(reader), a)).isZero();
    assertThat(reader.descending(false).readLong()).isEqualTo(-expected * Long.MAX_VALUE);
  }

  private static <T> byte[] encode(
      T value, boolean descending, BiConsumer<KeyWriter, T> write, long following) {
    KeyWriter writer = new KeyWriter();
    write.accept(writer, value);
    return (descending ? writer.descendFrom(0) : writer).writeLong(following).toKey();
  }

  @Provide
  Arbitrary<Double> anyDouble() {
    return Arbitraries.oneOf(
        Arbitraries.longs().map(Double::longBitsToDouble),
        Arbitraries.of(0.0, -0.0, 1.0, Double.NaN, Double.NEGATIVE_INFINITY, 1 / 0.0));
  }

  @Provide
  Arbitrary<BigDecimal> decimal() {
    BigInteger limit = BigInteger.TEN.pow(30);
    return Combinators.combine(
            Arbitraries.bigIntegers().between(limit.negate(), limit),
            Arbitraries.integers().between(-300, 300))
        .as(BigDecimal::new);
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.of("\0", "\1", "\2", "a", "é", "€", "\uFFFF", "😀")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<byte[]> binary() {
    return Arbitraries.of((byte) 0, (byte) 1, (byte) 2, (byte) 0xFE, (byte) 0xFF)
        .array(byte[].class)
        .ofMaxSize(4);
  }
}
