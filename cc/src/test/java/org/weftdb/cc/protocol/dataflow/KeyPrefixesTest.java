package org.weftdb.cc.protocol.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.weftdb.storage.key.KeyWriter;
import org.weftdb.storage.key.Keys;

class KeyPrefixesTest {
  @Property(seed = "1")
  void everyKeyOfARangeHasItsPrefix(
      @ForAll("keys") byte[] from, @ForAll("keys") byte[] to, @ForAll("keys") byte[] key) {
    for (byte[] bound : Arrays.asList(to, null)) {
      if (Keys.compare(from, key) <= 0 && Keys.isBelow(key, bound)) {
        assertThat(KeyPrefixes.contains(KeyPrefixes.ofRange(from, bound), key)).isTrue();
      }
    }
  }

  @Property(seed = "2")
  void aRangeUnderAPrefixKeepsAllOfIt(@ForAll("keys") byte[] prefix, @ForAll("keys") byte[] rest) {
    byte[] from = new KeyWriter().writeEncoded(prefix).writeEncoded(rest).toKey();
    assertThat(KeyPrefixes.contains(prefix, KeyPrefixes.ofRange(from, Keys.afterPrefix(prefix))))
        .isTrue();
  }

  @Provide
  Arbitrary<byte[]> keys() {
    return Arbitraries.of((byte) 0, (byte) 1, (byte) 2, (byte) 0xFE, (byte) 0xFF)
        .array(byte[].class)
        .ofMaxSize(3);
  }
}
