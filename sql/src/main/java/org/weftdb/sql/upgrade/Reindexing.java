package org.weftdb.sql.upgrade;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Index;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.compile.TableCompiler;
import org.weftdb.sql.ddl.DdlRunner;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.expr.FailingExpression;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.Writes;

/** Builds again the indexes whose entries depend on what functions and operators give. */
final class Reindexing {
  private final Environment environment;
  private final Catalog catalog;
  private final Writes writes;
  private final List<String> losses = new ArrayList<>();

  Reindexing(Environment environment, Writes writes) {
    this.environment = environment;
    this.catalog = environment.catalog();
    this.writes = writes;
  }

  /** Rebuilds or else drops each one, and says which it dropped and why. */
  List<String> run() {
    for (Entry entry : catalog.list(CatalogKey.Space.RELATION)) {
      for (Index index : entry instanceof Table table ? table.indexes() : List.<Index>of()) {
        if (!index.isSimple()) {
          catalog.put(rebuiltOrDropped(catalog.table(entry.id()), index));
        }
      }
    }
    return losses;
  }

  private Table rebuiltOrDropped(Table table, Index old) {
    Transaction transaction = catalog.transaction();
    List<Index> indexes = new ArrayList<>(table.indexes());
    int place = indexes.indexOf(table.index(old.id()));
    int savepoint = transaction.savepoint();
    Index fresh = old.withKeyspace(transaction.createKeyspace(!old.isUnique()).id());
    try {
      build(table, fresh);
      indexes.set(place, fresh);
    } catch (SqlError e) {
      if (e.state() == SqlState.OUT_OF_MEMORY) {
        throw e;
      }
      transaction.rollbackTo(savepoint);
      losses.add(loss(table, old, e));
      indexes.remove(place);
      catalog.remove(catalog.entry(old.id()));
    }
    transaction.dropKeyspace(catalog.keyspace(old.keyspace()));
    return table.withIndexes(indexes);
  }

  private void build(Table table, Index index) {
    TableCompiler compiler = new TableCompiler(environment, table);
    StoredIndex compiled = compiler.index(index);
    writes.reserveSlots(compiler.slots());
    new DdlRunner(environment, writes).fill(table, compiled);
    for (int i = 0; i <= compiled.width(); i++) {
      Scalar value = i < compiled.width() ? compiled.part(i) : compiled.predicate();
      if (value instanceof FailingExpression) {
        value.eval(writes.frameOver(Frame.NULLS));
      } else if (value != null && value.has(Scalar.STABLE | Scalar.VOLATILE)) {
        throw SqlState.INVALID_OBJECT_DEFINITION.error(
            "its expression depends on the time or on a connection's settings");
      }
    }
  }

  private String loss(Table table, Index index, SqlError cause) {
    return "drops the index \""
        + index.name()
        + "\", which cannot be rebuilt"
        + (index.isUnique() ? ", and nothing keeps its keys unique any more: " : ": ")
        + cause.getMessage()
        + "\n  Hint: Mend the rows or the expression, and run: "
        + Deparser.of(environment).index(index, table);
  }
}
