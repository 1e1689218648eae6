package org.weftdb.sql.parse.ast;

import java.util.List;

/** A {@code WITH} clause. {@code [NOT] MATERIALIZED} changes no result and is not kept. */
public record With(boolean recursive, List<Item> items) {
  /** One named statement. */
  public record Item(String name, List<String> columns, Dml body) {}
}
