package org.weftdb.storage.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.UUID;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RowCodecTest {
  @Property(seed = "1")
  void everyValueComesBackWithItsClass(
      @ForAll long number, @ForAll BigDecimal exact, @ForAll String text, @ForAll byte[] bytes) {
    assertRoundTrip(
        null,
        number > 0,
        (short) number,
        (int) number,
        number,
        Float.intBitsToFloat((int) number),
        Double.longBitsToDouble(number),
        exact,
        text,
        bytes,
        new long[] {number, ~number},
        LocalDate.ofEpochDay(number % 100_000_000),
        new UUID(number, ~number),
        new Object[] {text, null, new Object[] {number}});
  }

  @Example
  void extremesComeBack() {
    assertRoundTrip(
        -0.0,
        new BigDecimal("1.500"),
        new BigDecimal("-9223372036854775809E+400"),
        "ÿ",
        "half a pair: \uD83D",
        LocalDate.MIN,
        LocalTime.MAX,
        LocalDateTime.MIN,
        LocalDateTime.MAX,
        Instant.MIN,
        Instant.MAX);
  }

  @Example
  void anUnknownClassIsRefused() {
    assertThatThrownBy(() -> RowCodec.writeValue(new ByteSink(0), new Object()))
        .hasMessageContaining("java.lang.Object");
  }

  private static void assertRoundTrip(Object... row) {
    ByteSink sink = new ByteSink(0);
    RowCodec.writeRow(sink, row);
    ByteSource source = new ByteSource(sink.toArray());
    assertThat(Arrays.deepEquals(RowCodec.readRow(source), row)).isTrue();
    assertThat(source.hasMore()).isFalse();
  }
}
