package org.weftdb.sql.ddl;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.plan.Plan;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.Writes;

/** Runs DDL, {@code TRUNCATE} and {@code LOCK}. */
public final class DdlRunner {
  /** Runs the query of {@code CREATE TABLE … AS}. */
  public interface Queries {
    /** Plans it. */
    Plan plan(Query query);

    /** Runs it, and returns what gives each row and then null. */
    Supplier<@Nullable Object @Nullable []> run(Plan plan);
  }

  private final CatalogEditor editor;

  public DdlRunner(Environment environment, Writes writes) {
    this.editor = new CatalogEditor(environment, writes);
  }

  /** Runs a statement, and returns the number of rows that it made. */
  public long run(Statement statement, Queries queries) {

    if (statement instanceof Ddl.CreateTable create) {
      new TableCreation(editor).create(create);
    } else if (statement instanceof Ddl.CreateIndex create) {
      new TableCreation(editor).createIndex(create);
    } else if (statement instanceof Ddl.CreateTableAs create) {
      return new TableCreation(editor).createAs(create, queries);
    } else if (statement instanceof Ddl.AlterTable alter) {
      new TableAlteration(editor).alter(alter);
    } else if (statement instanceof Ddl.Drop drop) {
      new Drops(editor).drop(drop);
    } else if (statement instanceof Statement.Truncate truncate) {
      Truncation.run(truncate, editor);
    } else if (statement instanceof Ddl.CreateView create) {
      ViewDdl.create(create, editor);
    } else if (statement instanceof Ddl.CreateSequence create) {
      new SequenceDdl(editor).create(create);
    } else if (statement instanceof Ddl.AlterSequence alter) {
      if (editor.findExactly(Ddl.Kind.SEQUENCE, alter.name(), alter.ifExists())
          instanceof Sequence sequence) {
        new SequenceDdl(editor).alter(sequence, alter.options());
      }
    } else if (statement instanceof Ddl.CreateSchema create) {
      createSchema(create);
    } else if (statement instanceof Ddl.CreateEnum create) {
      new EnumDdl(editor).create(create);
    } else if (statement instanceof Ddl.AddEnumLabel add) {
      new EnumDdl(editor).addLabel(add);
    } else if (statement instanceof Ddl.RenameEnumLabel rename) {
      new EnumDdl(editor).renameLabel(rename);
    } else if (statement instanceof Statement.Lock lock) {
      lock(lock);
    } else {
      relabel(statement);
    }
    return 0;
  }

  /** Puts a procedure in the catalog and returns it. The caller checks its body. */
  public Procedure createProcedure(Ddl.CreateProcedure create) {
    return new ProcedureDdl(editor).create(create);
  }

  /** Gives an index, whose keyspace is new, the entries for a table's rows. */
  public void fill(Table table, StoredIndex index) {
    new TableRewriter(editor).fill(table, index);
  }

  /** Runs the statements that change only a name, an owner or a comment. */
  private void relabel(Statement statement) {
    if (statement instanceof Ddl.Rename rename) {
      Entry entry = altered(rename.kind(), rename.name(), rename.ifExists());
      if (entry != null) {
        new Renames(editor).move(entry, entry.name().sibling(rename.to()));
      }
    } else if (statement instanceof Ddl.SetSchema set) {
      Entry entry = altered(set.kind(), set.name(), set.ifExists());
      if (entry instanceof Sequence sequence && sequence.owner() != null) {
        throw SqlError.unsupported("moving an owned sequence into another schema");
      } else if (entry != null && !entry.name().schema().equals(set.schema())) {
        new Renames(editor).move(entry, editor.place(new Name(set.schema(), entry.name().name())));
      }
    } else if (statement instanceof Ddl.SetOwner set) {
      altered(set.kind(), set.name(), set.ifExists());
    } else if (statement instanceof Ddl.Comment comment) {
      new Comments(editor).onEntry(comment);
    } else if (statement instanceof Ddl.CommentOnColumn comment) {
      new Comments(editor).onColumn(comment);
    } else if (statement instanceof Ddl.CommentOnConstraint comment) {
      new Comments(editor).onConstraint(comment);
    } else {
      throw SqlError.unsupported("this statement within a procedure");
    }
  }

  private @Nullable Entry altered(Ddl.Kind kind, Ddl.ObjectName name, boolean ifExists) {
    return kind == Ddl.Kind.TABLE
        ? editor.find(kind, name.name(), ifExists)
        : editor.findExactly(kind, name, ifExists);
  }

  private void createSchema(Ddl.CreateSchema create) {
    if (create.ifNotExists()
        && !create.name().startsWith("pg_")
        && (Schema.isSystem(create.name())
            || editor.catalog.lock(CatalogKey.schema(create.name())) != null)) {
      editor.skip(SqlState.DUPLICATE_SCHEMA, "schema \"" + create.name() + "\"");
      return;
    }
    Schema schema = new Schema(editor.catalog.newId(), Schema.nameOf(create.name()), null);
    editor.claimFor(schema);
    editor.catalog.put(schema);
  }

  /** A mode that keeps writers off is taken as DDL takes it; a weaker one, as a writer does. */
  private void lock(Statement.Lock lock) {
    boolean exclusive =
        !List.of("access share", "row share", "row exclusive").contains(lock.mode());
    for (Name name : lock.tables()) {
      CatalogKey key =
          CatalogKey.of(
              Binder.relation(name, editor.catalog, editor.environment.searchPath(), false));
      if (lock.nowait() && !editor.catalog.tryLock(key, exclusive)) {
        throw SqlState.LOCK_NOT_AVAILABLE.error(
            "could not obtain lock on relation \"" + name + "\"");
      }
      if (exclusive) {
        editor.catalog.lock(key);
      } else {
        editor.catalog.read(key, true);
      }
    }
  }
}
