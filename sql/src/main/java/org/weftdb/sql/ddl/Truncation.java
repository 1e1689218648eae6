package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.Notice;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Statement;

/** {@code TRUNCATE}. */
final class Truncation {
  private Truncation() {}

  static void run(Statement.Truncate truncate, CatalogEditor editor) {
    List<Integer> tables =
        new ArrayList<>(
            truncate.tables().stream().map(name -> editor.table(name).id()).distinct().toList());
    for (int i = 0; i < tables.size(); i++) {
      Table table = editor.table(tables.get(i));
      for (int child : table.children()) {
        if (!tables.contains(child)) {
          String name = editor.catalog.entry(child).name().name();
          if (!truncate.cascade()) {
            throw SqlState.FEATURE_NOT_SUPPORTED
                .error("cannot truncate a table referenced in a foreign key constraint")
                .detail("Table \"" + name + "\" references \"" + table.name().name() + "\".")
                .hint("Truncate it at the same time, or use TRUNCATE ... CASCADE.");
          }
          editor.environment.notice(Notice.of("truncate cascades to table \"" + name + "\""));
          tables.add(child);
        }
      }
      editor.save(new TableRewriter(editor).emptied(table));
      for (Sequence sequence :
          truncate.restartIdentity() ? editor.catalog.sequencesOf(table) : List.<Sequence>of()) {
        new SequenceDdl(editor).restart((Sequence) editor.entry(sequence.id()));
      }
    }
  }
}
