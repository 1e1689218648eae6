package org.weftdb.sql.catalog;

import java.util.List;

/**
 * A foreign key, kept with the table that refers. The two lists of columns' ids pair up.
 *
 * @param parent the id of the table that it refers to
 * @param parentIndex the id of the unique index in which it finds the parent's rows
 * @param deferred whether it is checked at commit
 */
public record ForeignKey(
    int id,
    String name,
    List<Integer> columns,
    int parent,
    int parentIndex,
    List<Integer> parentColumns,
    Action onDelete,
    Action onUpdate,
    boolean matchFull,
    boolean deferred) {

  /** What happens to the rows that refer to a key when it goes. */
  public enum Action {
    NO_ACTION,
    RESTRICT,
    CASCADE,
    SET_NULL,
    SET_DEFAULT
  }

  public ForeignKey withName(String name) {
    return new ForeignKey(
        id,
        name,
        columns,
        parent,
        parentIndex,
        parentColumns,
        onDelete,
        onUpdate,
        matchFull,
        deferred);
  }
}
