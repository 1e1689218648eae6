package org.weftdb.sql.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A matcher looks for a cancel once for each fixed amount of work, so the looks measure it. */
class RegexCostTest {
  private long looks;

  private long work(String pattern, int length) {
    looks = 0;
    RegexMatcher matcher =
        new RegexMatcher(Regex.compile(pattern, ""), "a".repeat(length), 0, () -> looks++);
    while (matcher.find()) {
      assertThat(matcher.end(matcher.groupCount())).isLessThanOrEqualTo(length);
    }
    return looks;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "^(a|b)*$",
        "(a+)+b",
        "(a*)*",
        "^(a|a*b)*$",
        "^(a+?)*$",
        "(a|aa){0,9}(.*)",
        "(.*?)(a*)(a*?)$",
        "a|a*b",
        "(a|a*b)",
        "a(?=a*$)",
        "(?<=^a*)a",
        "(?=(?<!b.*)a*b)",
        "",
        "(a)a*?"
      })
  void allMatchesAndTheirGroupsTakeLinearWork(String pattern) {
    long small = work(pattern, 10_000);
    assertThat(small).isPositive();
    assertThat(work(pattern, 40_000)).isLessThanOrEqualTo(5 * small + 5);
  }

  @Test
  void aLongPatternNeedsNoDeepStack() {
    RegexMatcher matcher =
        new RegexMatcher(
            Regex.compile("^" + "(a)".repeat(20_000), ""), "a".repeat(20_000), 0, () -> {});
    assertThat(Regex.compile("a|".repeat(50_000), "").size()).isGreaterThan(50_000);
    assertThat(matcher.find()).isTrue();
    assertThat(matcher.start(20_000)).isEqualTo(19_999);
  }

  @Test
  void aPatternThatIsTooDeepOrTooLargeIsRefused() {
    for (String pattern :
        new String[] {"(".repeat(100_000), "((a{255}){255}){255}", "a".repeat(1_000_000)}) {
      assertThatThrownBy(() -> Regex.compile(pattern, "")).hasMessageContaining("too complex");
    }
  }
}
