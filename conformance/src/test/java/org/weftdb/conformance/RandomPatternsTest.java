package org.weftdb.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Generated regular expressions on both databases. Takes {@code -Dpatterns} and {@code -Dseed}. */
@Tag("postgres")
class RandomPatternsTest {
  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void matchesAndGroupsAreTheSame() throws Exception {
    List<String> differing = new ArrayList<>();
    try (Postgres postgres = new Postgres();
        Connection referee = postgres.fresh();
        Connection weft = Outcome.weft()) {
      for (int i = Integer.getInteger("patterns", 10_000); i > 0; i--) {
        String sql =
            "SELECT regexp_match(t, p, f), regexp_replace(t, p, '<\\&:\\1:\\2>', f || 'g') FROM (VALUES ('%s', '%s', '%s')) v(t, p, f)"
                .formatted(
                    several(9, "a a a b b c A - \n 😀"),
                    i % 4 == 0 ? soup() : choice(3),
                    several(1, "i n p w x b"));
        if (!Outcome.of(weft, sql).equals(Outcome.of(referee, sql))) {
          differing.add(sql);
        }
      }
    }
    assertThat(differing).isEmpty();
  }

  /** Mostly wrong, to compare what is refused. */
  private String soup() {
    return several(
        6, "a b ( ) [ ] { } ^ $ . * + ? | \\ - , : 1 (? (?x) \\( \\) \\d \\x41 {1,2} [:alpha:]");
  }

  private String choice(int depth) {
    StringBuilder branch = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      branch.append(item(depth));
    }
    return random.nextInt(3) == 0 ? branch + "|" + choice(depth) : branch.toString();
  }

  private String item(int depth) {
    int kind = random.nextInt(20);
    if (kind == 0) {
      return one("^ $ \\m \\M \\y \\Y \\A \\Z");
    } else if (kind == 1 && depth > 0) {
      return one("(?= (?! (?<= (?<!") + choice(depth - 1) + ")";
    }
    String atom =
        kind < 8 && depth > 0
            ? one("( ( (?:") + choice(depth - 1) + ")"
            : one("a a a b b . [ab] [^a] \\w 😀");
    return random.nextBoolean()
        ? atom
        : atom + one("* * + ? {2} {0,2} {1,3} {2,} {1,1} {0}") + several(1, "?");
  }

  private String one(String spaced) {
    String[] choices = spaced.split(" ", -1);
    return choices[random.nextInt(choices.length)];
  }

  private String several(int most, String spaced) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      text.append(one(spaced));
    }
    return text.toString();
  }
}
