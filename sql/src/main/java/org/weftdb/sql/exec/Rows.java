package org.weftdb.sql.exec;

/** An open operator. */
public interface Rows {
  /** Makes the next row current in the frame. After it returns false it is not called again. */
  boolean next();
}
