package org.weftdb.sql.catalog;

import java.util.List;

/**
 * A foreign key, kept with the table that refers. The two lists of columns pair up.
 *
 * @param deferred whether it is checked at commit
 */
public record ForeignKey(
    String name,
    List<String> columns,
    QualifiedName parent,
    List<String> parentColumns,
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

  /** Returns this key with other names. */
  public ForeignKey renamed(
      String name, List<String> columns, QualifiedName parent, List<String> parentColumns) {
    return new ForeignKey(
        name, columns, parent, parentColumns, onDelete, onUpdate, matchFull, deferred);
  }
}
