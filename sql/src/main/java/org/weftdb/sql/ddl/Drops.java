package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.ObjectAddress;
import org.weftdb.sql.catalog.ObjectDependency;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;

/** Drops objects, and whatever the table of dependencies says must go with them. */
final class Drops {
  /** An object that is to go, and the first that it was found to depend on, if it was not named. */
  private record Doomed(ObjectAddress object, @Nullable ObjectAddress cause) {}

  /** As in PostgreSQL, a message lists no more objects than this. */
  private static final int MOST_REPORTED = 100;

  private final CatalogEditor editor;
  private final Catalog catalog;
  private final Map<ObjectAddress, Doomed> doomed = new LinkedHashMap<>();

  /** Those that go without {@code CASCADE}: the named ones, and what belongs to another. */
  private final Set<ObjectAddress> expected = new HashSet<>();

  Drops(CatalogEditor editor) {
    this.editor = editor;
    this.catalog = editor.catalog;
  }

  /** Runs a {@code DROP} statement. */
  void drop(Ddl.Drop drop) {
    List<ObjectAddress> named = new ArrayList<>();
    for (Ddl.ObjectName name : drop.names()) {
      Entry entry = editor.findExactly(drop.kind(), name, drop.ifExists());
      if (entry != null) {
        named.add(address(entry));
      }
    }
    drop(named, drop.cascade());
  }

  /** Returns the address of an entry that a statement may drop by its name. */
  private ObjectAddress address(Entry entry) {
    if (entry instanceof IndexName name) {
      ObjectAddress index = ObjectAddress.constraint(name.table(), name.id());
      if (requireNonNull(editor.table(name.table()).index(name.id())).isConstraint()) {
        throw required(ObjectAddress.of(name.id()), index);
      }
      return index;
    }
    if (entry instanceof Sequence sequence && catalog.isIdentity(sequence)) {
      throw required(ObjectAddress.of(entry.id()), requireNonNull(sequence.owner()));
    }
    return ObjectAddress.of(entry.id());
  }

  private SqlError required(ObjectAddress object, ObjectAddress owner) {
    return SqlState.DEPENDENT_OBJECTS_STILL_EXIST
        .error("cannot drop " + describe(object) + " because " + describe(owner) + " requires it")
        .hint("You can drop " + describe(owner) + " instead.");
  }

  /** Drops objects. Without {@code cascade} it refuses to if any other needs one of them. */
  void drop(List<ObjectAddress> named, boolean cascade) {
    expected.addAll(named);
    Deque<Doomed> waiting = new ArrayDeque<>();
    named.forEach(object -> waiting.add(new Doomed(object, null)));
    while (!waiting.isEmpty()) {
      Doomed next = waiting.pop();
      if (doomed.putIfAbsent(next.object, next) == null) {
        List<ObjectDependency> dependents = dependents(next.object);
        for (int i = dependents.size() - 1; i >= 0; i--) {
          ObjectDependency dependency = dependents.get(i);
          waiting.push(new Doomed(dependency.dependent(), next.object));
          if (dependency.automatic()) {
            expected.add(dependency.dependent());
          }
        }
      }
    }
    report(named, cascade);
    new Removal(editor).remove(doomed.keySet());
  }

  /** Locks an object's entry, and returns what depends on it from outside itself, oldest first. */
  private List<ObjectDependency> dependents(ObjectAddress object) {
    Entry entry = editor.entry(object.entry());
    List<ObjectDependency> found = new ArrayList<>();
    if (entry instanceof Schema) {
      for (Entry member : editor.members(entry.name().name())) {
        if (!(member instanceof IndexName)) {
          found.add(new ObjectDependency(ObjectAddress.of(member.id()), object, false));
        }
      }
    } else if (entry instanceof Table table) {
      for (Index index : table.indexes()) {
        if (object.contains(ObjectAddress.constraint(table.id(), index.id()))) {
          found.add(new ObjectDependency(ObjectAddress.of(index.id()), object, true));
        }
      }
    }
    for (ObjectDependency dependency : catalog.dependents(entry)) {
      if (object.contains(dependency.referenced()) && !object.contains(dependency.dependent())) {
        found.add(dependency);
      }
    }
    found.sort(Comparator.comparingInt(dependency -> dependency.dependent().entry()));
    return found;
  }

  private void report(List<ObjectAddress> named, boolean cascade) {
    List<String> lines = new ArrayList<>();
    for (Doomed each : doomed.values()) {
      if (each.cause != null && !expected.contains(each.object) && !isPartOfDoomed(each.object)) {
        String object = describe(each.object);
        lines.add(
            cascade
                ? "drop cascades to " + object
                : object + " depends on " + describe(each.cause));
      }
    }
    if (lines.isEmpty()) {
      return;
    }
    String detail = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_REPORTED)));
    if (!cascade) {
      throw SqlState.DEPENDENT_OBJECTS_STILL_EXIST
          .error(
              named.size() == 1
                  ? "cannot drop " + describe(named.get(0)) + " because other objects depend on it"
                  : "cannot drop desired object(s) because other objects depend on them")
          .detail(detail)
          .hint("Use DROP ... CASCADE to drop the dependent objects too.");
    }
    editor.environment.notice(
        lines.size() == 1
            ? Notice.of(detail)
            : Notice.of("drop cascades to " + lines.size() + " other objects").detail(detail));
  }

  private boolean isPartOfDoomed(ObjectAddress object) {
    return (object.part() != ObjectAddress.Part.WHOLE
            && doomed.containsKey(ObjectAddress.of(object.entry())))
        || (object.part() == ObjectAddress.Part.DEFAULT
            && doomed.containsKey(ObjectAddress.column(object.entry(), object.number())));
  }

  private String describe(ObjectAddress object) {
    Entry entry = catalog.entry(object.entry());
    Deparser deparser = Deparser.of(editor.environment);
    String whole = entry.noun() + " " + deparser.name(entry);
    if (!(entry instanceof Table table) || object.part() == ObjectAddress.Part.WHOLE) {
      return whole;
    } else if (object.part() != ObjectAddress.Part.CONSTRAINT) {
      String column = "column " + table.column(object.number()).name() + " of " + whole;
      return object.part() == ObjectAddress.Part.DEFAULT ? "default value for " + column : column;
    }
    for (Map.Entry<String, Integer> constraint : table.constraints().entrySet()) {
      if (constraint.getValue() == object.number()) {
        return "constraint " + constraint.getKey() + " on " + whole;
      }
    }
    return describe(ObjectAddress.of(object.number()));
  }
}
