package org.weftdb.sql.logical;

import java.util.List;
import org.weftdb.sql.expr.ColumnRef;

/** A query of {@code WITH}. All its readers hold the same one, and share its rows. */
public final class WithQuery {
  private final String name;
  private final Logical body;
  private final List<ColumnRef> outer;

  /** Makes one whose rows are those that {@code body} puts in its own slot. */
  public WithQuery(String name, Logical body) {
    this.name = name;
    this.body = body;
    this.outer = ColumnUse.of(body).outer();
  }

  public String name() {
    return name;
  }

  public Logical body() {
    return body;
  }

  /** Returns the columns that it reads from outer queries. */
  public List<ColumnRef> outer() {
    return outer;
  }
}
