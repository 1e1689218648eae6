package org.weftdb.sql.compile;

import org.weftdb.sql.catalog.EntryVersion;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.table.Tables;

/** Finds tables in the catalog, each compiled once for all who see that version of it. */
public final class CompiledTables implements Tables {
  private final Environment environment;

  public CompiledTables(Environment environment) {
    this.environment = environment;
  }

  @Override
  public StoredTable table(int id, boolean written) {
    EntryVersion version = environment.catalog().read(id, written);
    if (version.compiled() instanceof StoredTable known) {
      return known;
    }
    if (!(version.entry() instanceof Table table)) {
      throw SqlState.UNDEFINED_TABLE.error("the relation with id " + id + " does not exist");
    }
    StoredTable compiled = new TableCompiler(environment, table).compile();
    version.setCompiled(compiled);
    return compiled;
  }
}
