package org.weftdb.sql.type;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.error.SqlState;

/**
 * The values of an enum type.
 *
 * @param id the type's id in the catalog
 * @param schema the type's schema
 * @param name the type's name
 * @param ranks each label's place in the order, lowest first. Keys hold the rank, so a label keeps
 *     its rank for ever and a new one takes a fraction between its neighbours.
 */
public record Labels(int id, String schema, String name, Map<String, Double> ranks) {
  /** Returns those of some labels and their ranks, which pair up. */
  public static Labels of(
      int id, String schema, String name, List<String> labels, List<Double> ranks) {
    Map<String, Double> paired = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      paired.put(labels.get(i), ranks.get(i));
    }
    return new Labels(id, schema, name, paired);
  }

  /** Returns the place of a label in the order. */
  public double rank(String label) {
    Double rank = ranks.get(label);
    if (rank == null) {
      throw SqlState.INVALID_TEXT_REPRESENTATION
          .error("invalid input value for enum " + name + ": \"" + label + "\"")
          .suggest(label, ranks.keySet());
    }
    return rank;
  }

  /** Returns the label at a place in the order, or "" for one added since. */
  public String label(double rank) {
    for (Map.Entry<String, Double> entry : ranks.entrySet()) {
      if (entry.getValue() == rank) {
        return entry.getKey();
      }
    }
    return "";
  }
}
