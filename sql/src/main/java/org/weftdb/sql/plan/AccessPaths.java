package org.weftdb.sql.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundKey;
import org.weftdb.sql.exec.KeyRange;
import org.weftdb.sql.expr.Cast;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Membership;
import org.weftdb.sql.expr.NullTest;
import org.weftdb.sql.expr.Order;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.type.KeyCodec;
import org.weftdb.sql.type.Kind;

/** Finds the ways in which one table's indexes can serve some conditions. */
final class AccessPaths {
  /** Smaller tables are planned as if they had this many rows, since they may soon. */
  private static final int LEAST_ROWS = 10;

  private final TableInput input;
  private final Planner context;
  private final Map<Integer, Double> sizes;
  private final Map<Condition, @Nullable Restriction> restrictions = new HashMap<>();
  private final double size;

  /** Makes one that knows the sizes, by slot, of the tables that this one is joined to. */
  AccessPaths(TableInput input, Planner context, Map<Integer, Double> sizes) {
    this.input = input;
    this.context = context;
    this.sizes = sizes;
    this.size = sizeOf(input);
  }

  static double sizeOf(TableInput input) {
    return (double) Math.max(LEAST_ROWS, input.table.keyspace().estimatedSize());
  }

  /** Returns a path for each index that can be used, the primary's first. */
  List<AccessPath> all(List<Condition> conditions, List<Order> wanted) {
    List<Restriction> known = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!restrictions.containsKey(condition)) {
        restrictions.put(condition, Restriction.of(condition, input.slot));
      }
      Restriction restriction = restrictions.get(condition);
      if (restriction != null) {
        known.add(restriction);
      }
    }
    List<AccessPath> paths = new ArrayList<>();
    for (StoredIndex index : input.table.indexes()) {
      if (index.predicate() == null || isImplied(index.predicate(), conditions)) {
        paths.add(path(index, known, conditions, wanted));
      }
    }
    return paths.size() == 1 ? paths : paths.stream().map(path -> reconciled(path, paths)).toList();
  }

  /** A path that uses only some of another's conditions gives more rows, whatever was guessed. */
  private AccessPath reconciled(AccessPath path, List<AccessPath> others) {
    double rows = path.rows();
    for (AccessPath other : others) {
      int more = other.used().size() - path.used().size();
      if (more > 0 && !path.range().isPoint() && other.used().containsAll(path.used())) {
        rows = Math.max(rows, Math.min(size, other.rows() * Math.pow(10, more)));
      }
    }
    return new AccessPath(path.range(), path.used(), rows, path.sorted());
  }

  private AccessPath path(
      StoredIndex index, List<Restriction> known, List<Condition> conditions, List<Order> wanted) {
    List<@Nullable Scalar> prefix = new ArrayList<>();
    List<Condition> used = new ArrayList<>();
    int setField = -1;
    double lookups = 1;
    double distinct = 1;
    boolean nulls = false;
    while (prefix.size() < index.width()) {
      Scalar part = index.part(prefix.size());
      Restriction found = find(known, part, Restriction.Form.EQUAL, Restriction.Form.NULL);
      if (found == null && setField < 0) {
        found = find(known, part, Restriction.Form.IN, Restriction.Form.IN);
        if (found != null) {
          setField = prefix.size();
          lookups = ((Membership) found.value()).estimatedCount();
        }
      }
      if (found == null) {
        break;
      }
      if (found.value() instanceof ColumnRef other && prefix.isEmpty()) {
        distinct = sizes.getOrDefault(other.slot(), 1.0);
      }
      nulls |= found.form() == Restriction.Form.NULL;
      prefix.add(found.form() == Restriction.Form.NULL ? null : found.value());
      used.add(found.condition());
    }
    int fixed = prefix.size();
    double fields = index.width() + (index.definition().isUnique() && !nulls ? 0 : 0.7);
    double rows =
        fixed == 0
            ? size
            : Math.min(Math.pow(size, 1 - fixed / fields), Math.max(1, size / distinct));
    Restriction lower = null;
    Restriction upper = null;
    Restriction like = null;
    if (fixed < index.width() && KeyCodec.keepsOrder(index.part(fixed).type())) {
      lower = find(known, index.part(fixed), Restriction.Form.ABOVE, Restriction.Form.AT_LEAST);
      upper = find(known, index.part(fixed), Restriction.Form.BELOW, Restriction.Form.AT_MOST);
      if (lower == null
          && upper == null
          && index.part(fixed).type().kind() != Kind.CHAR
          && !index.definition().parts().get(fixed).descending()) {
        like = find(known, index.part(fixed), Restriction.Form.LIKE, Restriction.Form.LIKE);
      }
      rows *=
          lower != null && upper != null
              ? 0.02
              : lower != null || upper != null || like != null ? 0.2 : 1;
    }
    // A set of keys is looked up however many they are, since a scan would conflict with all rows.
    rows =
        Math.min(Math.max(1, rows) * lookups, fixed == 0 ? size : size / 4)
            * (index.predicate() == null ? 1 : 0.2);
    int direction = direction(index, fixed, setField, known, conditions, wanted);
    KeyRange range =
        new KeyRange(
            index,
            prefix,
            setField,
            bound(lower, used),
            bound(upper, used),
            like == null ? null : like.value(),
            direction < 0);
    return new AccessPath(range, used, rows, direction != 0);
  }

  private static KeyRange.@Nullable Bound bound(
      @Nullable Restriction restriction, List<Condition> used) {
    if (restriction == null) {
      return null;
    }
    used.add(restriction.condition());
    return new KeyRange.Bound(
        restriction.value(),
        restriction.form() == Restriction.Form.AT_LEAST
            || restriction.form() == Restriction.Form.AT_MOST);
  }

  private @Nullable Restriction find(
      List<Restriction> known, Scalar part, Restriction.Form one, Restriction.Form other) {
    for (Restriction restriction : known) {
      if ((restriction.form() == one || restriction.form() == other)
          && matches(Cast.strip(part), restriction.subject())) {
        return restriction;
      }
    }
    return null;
  }

  /** Returns 1 or -1 if reading forwards or backwards gives the wanted order, and otherwise 0. */
  private int direction(
      StoredIndex index,
      int fixed,
      int setField,
      List<Restriction> known,
      List<Condition> conditions,
      List<Order> wanted) {
    StoredIndex primary = input.table.primary();
    // After its own fields, an index that is not unique is in the order of the primary key.
    int width = index.width() + (index.definition().isUnique() ? 0 : primary.width());
    int direction = 0;
    int field = 0;
    for (Order key : wanted) {
      if (isFixed(key.value(), known)) {
        continue;
      }
      while (field < fixed && field != setField) {
        field++;
      }
      if (field == width) {
        return 0;
      }
      StoredIndex owner = field < index.width() ? index : primary;
      int place = field < index.width() ? field : field - index.width();
      BoundKey part = owner.definition().parts().get(place);
      int way = part.descending() == key.descending() ? 1 : -1;
      boolean nullsAgree =
          (part.nullsFirst() == key.nullsFirst()) == (way > 0)
              || isNeverNull(owner.part(place), conditions);
      if (!matches(Cast.strip(owner.part(place)), Cast.strip(key.value()))
          || !KeyCodec.keepsOrder(key.value().type())
          || !nullsAgree
          || way == -direction) {
        return 0;
      }
      direction = way;
      field++;
    }
    return direction == 0 ? 1 : direction;
  }

  private static boolean isFixed(Scalar key, List<Restriction> known) {
    for (Restriction restriction : known) {
      if (restriction.form() == Restriction.Form.EQUAL && restriction.subject().isSame(key)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNeverNull(Scalar part, List<Condition> conditions) {
    if (part instanceof ColumnRef column
        && input.table.definition().columns().get(column.position()).notNull()) {
      return true;
    }
    for (Condition condition : conditions) {
      for (Scalar operand : condition.test.strictOperands()) {
        if (matches(Cast.strip(part), Cast.strip(operand))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isImplied(Scalar predicate, List<Condition> conditions) {
    for (Scalar needed : Junction.conjuncts(predicate)) {
      boolean implied =
          needed instanceof NullTest test
              && !test.wantsNull()
              && isNeverNull(needed.operand(0), conditions);
      for (int i = 0; !implied && i < conditions.size(); i++) {
        implied = matches(needed, conditions.get(i).test);
      }
      if (!implied) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Scalar stored, Scalar written) {
    return context.matches(stored, written, input.slot);
  }
}
