package org.weftdb.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weftdb.sql.catalog.ResultColumn;
import org.weftdb.sql.error.SqlState;

/** The columns of each changed row that a change without {@code RETURNING} is to give. */
public final class GeneratedKeys {
  /** Every column of the table. */
  public static final GeneratedKeys ALL = named(List.of());

  private final List<String> names;
  private final List<Integer> positions;

  private GeneratedKeys(List<String> names, List<Integer> positions) {
    this.names = names;
    this.positions = positions;
  }

  /** Returns the columns of these names. */
  public static GeneratedKeys named(List<String> names) {
    return new GeneratedKeys(names, List.of());
  }

  /** Returns the columns at these places in the table, counted from one. */
  public static GeneratedKeys at(int[] positions) {
    return new GeneratedKeys(List.of(), Arrays.stream(positions).boxed().toList());
  }

  boolean areNamed() {
    return positions.isEmpty();
  }

  /** Returns the names, of which none means all. */
  List<String> names() {
    return names;
  }

  /** Returns the names that the positions have among a table's columns. */
  List<String> namesAmong(List<ResultColumn> all) {
    List<String> chosen = new ArrayList<>();
    for (int position : positions) {
      if (position < 1 || position > all.size()) {
        throw SqlState.INVALID_PARAMETER_VALUE.error(
            "there is no column " + position + ": the number of them is " + all.size());
      }
      chosen.add(all.get(position - 1).label());
    }
    return chosen;
  }
}
