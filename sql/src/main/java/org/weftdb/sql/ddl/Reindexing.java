package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.bind.TableCompiler;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.system.IndexText;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.Writes;

/** Builds again the indexes whose entries depend on what functions and operators give. */
public final class Reindexing {
  private final Editor editor;
  private final List<String> losses = new ArrayList<>();

  public Reindexing(Environment environment, Binder binder, Writes writes) {
    this.editor = new Editor(environment, binder, writes);
  }

  /** Rebuilds or else drops each one, and says which it dropped and why. */
  public List<String> run() {
    for (Table table : editor.all(Table.class)) {
      for (Index index : table.indexes()) {
        if (!index.isSimple()) {
          editor.catalog.put(rebuiltOrDropped(editor.table(table.name()), index));
        }
      }
    }
    return losses;
  }

  private Table rebuiltOrDropped(Table table, Index old) {
    int savepoint = editor.transaction.savepoint();
    Index fresh = old.withKeyspace(editor.newKeyspace(!old.isUnique()));
    try {
      build(table, fresh);
    } catch (SqlError e) {
      if (e.state() == SqlState.OUT_OF_MEMORY) {
        throw e;
      }
      editor.transaction.rollbackTo(savepoint);
      losses.add(loss(table, old, e));
      return new Constraints(editor, false).dropIndex(table, old, false);
    }
    editor.dropKeyspace(old.keyspace());
    return table.withIndexes(
        Editor.mapped(table.indexes(), index -> index.equals(old) ? fresh : index));
  }

  private void build(Table table, Index index) {
    TableCompiler compiler = new TableCompiler(editor.environment, table);
    StoredIndex compiled = compiler.storedIndex(index);
    editor.writes.reserveSlots(compiler.slots());
    new Copies(editor).fill(table, compiled);
    Scalar predicate = compiled.predicate();
    boolean varies = predicate != null && varies(predicate);
    for (int i = 0; i < compiled.width(); i++) {
      varies |= varies(compiled.part(i));
    }
    if (varies) {
      throw SqlState.INVALID_OBJECT_DEFINITION.error(
          "its expression depends on the time or on a connection's settings");
    }
  }

  private static boolean varies(Scalar value) {
    return value.has(Scalar.STABLE | Scalar.VOLATILE);
  }

  private static String loss(Table table, Index index, SqlError cause) {
    return "drops the index \""
        + index.name()
        + "\", which cannot be rebuilt"
        + (index.isUnique() ? ", and nothing keeps its keys unique any more: " : ": ")
        + cause.getMessage()
        + "\n  Hint: Mend the rows or the expression, and run: "
        + IndexText.definition(table, index);
  }
}
