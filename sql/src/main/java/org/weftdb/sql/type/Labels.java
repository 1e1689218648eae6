package org.weftdb.sql.type;

import java.util.Map;
import org.weftdb.sql.error.SqlState;

/**
 * The values of an enum type.
 *
 * @param schema the type's schema
 * @param name the type's name
 * @param ranks each label's place in the order, lowest first. Keys hold the rank, so a label keeps
 *     its rank for ever and a new one takes a fraction between its neighbours.
 */
public record Labels(String schema, String name, Map<String, Double> ranks) {
  /** Returns the place of a label in the order. */
  public double rank(String label) {
    Double rank = ranks.get(label);
    if (rank == null) {
      throw SqlState.INVALID_TEXT_REPRESENTATION
          .error(refusal(label))
          .suggest(label, ranks.keySet());
    }
    return rank;
  }

  /** Returns how the error for a label that the type does not have begins. */
  public String refusal(String label) {
    return "invalid input value for enum " + name + ": \"" + label + "\"";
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
