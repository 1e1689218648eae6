package org.weftdb.sql.parse.grammar;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.parse.ast.Query;

/** Joins queries from the left, keeping a run of one set operator flat. */
final class SetChain {
  private final Nesting nesting;
  private final List<Query> inputs = new ArrayList<>();
  private Query.SetOperator operator = Query.SetOperator.UNION;
  private boolean all;

  SetChain(Query first, Nesting nesting) {
    this.nesting = nesting;
    inputs.add(first);
  }

  void add(Query.SetOperator nextOperator, boolean nextAll, Query input) {
    if (inputs.size() > 1 && (nextOperator != operator || nextAll != all)) {
      Query left = build();
      inputs.clear();
      inputs.add(left);
      nesting.wrap(Nesting.QUERY);
    }
    operator = nextOperator;
    all = nextAll;
    inputs.add(input);
  }

  Query build() {
    return inputs.size() == 1
        ? inputs.get(0)
        : Query.of(new Query.SetOperation(operator, all, List.copyOf(inputs)));
  }
}
