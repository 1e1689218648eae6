package org.weftdb.sql.logical;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.type.Type;

/** The slots that a tree fills, and the columns that it reads. */
public final class ColumnUse implements Rewriter {
  private final BitSet filled = new BitSet();
  private final List<ColumnRef> read = new ArrayList<>();

  private ColumnUse() {}

  /** Goes through a tree. */
  public static ColumnUse of(Logical tree) {
    ColumnUse use = new ColumnUse();
    use.input(tree);
    return use;
  }

  /** Returns the slots that it fills. */
  public BitSet filled() {
    return filled;
  }

  /** Returns the {@link Columns} that it reads from a slot. */
  public long columnsOf(int slot) {
    long columns = 0;
    for (ColumnRef column : read) {
      columns |= column.columnsOf(slot);
    }
    return columns;
  }

  /** Returns, each once, the columns that it reads from slots that it does not fill. */
  public List<ColumnRef> outer() {
    List<ColumnRef> outer = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (ColumnRef column : read) {
      if (!filled.get(column.slot())
          && seen.add(((long) column.slot() << Integer.SIZE) | column.position())) {
        outer.add(column);
      }
    }
    return outer;
  }

  @Override
  public Logical input(Logical node) {
    if (node.slot() != Logical.NO_SLOT) {
      filled.set(node.slot());
    }
    if (node instanceof Logical.Recursion recursion) {
      filled.set(recursion.keptSlot());
    } else if (node instanceof Logical.KeptScan scan && scan.recursive()) {
      // Reading the last round as if it were an outer row keeps anything from being cached too
      // long.
      read.add(new ColumnRef(Type.BOOLEAN, scan.keptSlot(), 0, scan.name()));
    }
    return node.map(this);
  }

  @Override
  public Scalar scalar(Scalar scalar) {
    scalar.collectColumns(read);
    return scalar;
  }

  @Override
  public WithQuery withQuery(WithQuery query) {
    read.addAll(query.outer());
    return query;
  }
}
