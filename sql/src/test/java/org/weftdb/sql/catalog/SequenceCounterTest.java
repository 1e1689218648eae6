package org.weftdb.sql.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weftdb.sql.type.Type;

/** A stored count that is a plain distance from the start is never taken for a pending value. */
class SequenceCounterTest {
  @ParameterizedTest
  @CsvSource({
    // start, increment, least, most, count, the last value drawn
    "1, 1, 1, 100, 103, 103",
    "1, 1, 1, 9223372036854775807, 41, 41",
    "100, 50, 1, 9223372036854775807, -99, -49",
    "-1, -1, -9223372036854775808, -1, 7, -7",
    "1, 1, 1, 9223372036854775807, -9223372036854775805, -9223372036854775805",
    "1, 1, -9223372036854775808, 9223372036854775807, -4611686018427387904, -4611686018427387904",
    "9000000000000000000, 1, 1, 9223372036854775807, -4611686018427387904, 4388313981572612095"
  })
  void aPlainCountKeepsItsMeaning(
      long start, long increment, long min, long max, long count, long value) {
    Sequence sequence =
        new Sequence(
            1,
            new QualifiedName("public", "s"),
            1,
            Type.BIGINT,
            start,
            increment,
            min,
            max,
            false,
            null,
            null);
    assertThat(SequenceCounter.position(sequence, count))
        .isEqualTo(new Sequences.Position(value, true));
  }
}
