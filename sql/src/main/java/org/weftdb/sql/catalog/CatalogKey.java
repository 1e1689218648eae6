package org.weftdb.sql.catalog;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Keyspace;
import org.weftdb.storage.key.KeyReader;
import org.weftdb.storage.key.KeyWriter;

/**
 * Where an entry is kept: the root keyspace's key is its space's number, its schema, its name. Two
 * more numbers start the keys of the rows that lead from an id to a name, and of the dependencies.
 */
public final class CatalogKey {
  private static final int IDS = 4;
  static final int DEPENDENCIES = 5;

  /** The sets within which names are unique. Their codes are part of the file format. */
  public enum Space {
    SCHEMA(0),
    RELATION(1),
    TYPE(2),
    PROCEDURE(3);

    private final int code;

    Space(int code) {
      this.code = code;
    }

    /** Returns what the keys of its entries start with. */
    public byte[] prefix() {
      return new KeyWriter().writeLong(code).toKey();
    }
  }

  /** Words the conflicts on the root keyspace. */
  static final class Words implements Keyspace.Label {
    @Override
    public String name() {
      return "the catalog";
    }

    @Override
    public String key(byte[] key) {
      KeyReader reader = new KeyReader(key);
      long space = reader.readLong();
      if (space >= IDS) {
        return (space == IDS ? "the name of object " : "what depends on object ")
            + reader.readLong();
      }
      QualifiedName name = nameIn(key);
      return name.schema().isEmpty() ? "schema " + name.name() : name.toString();
    }

    @Override
    public String columns(long columns) {
      return "";
    }
  }

  private final Space space;
  private final QualifiedName name;
  private final byte[] bytes;
  private final int hash;

  public CatalogKey(Space space, QualifiedName name) {
    this.space = space;
    this.name = name;
    this.bytes =
        new KeyWriter()
            .writeLong(space.code)
            .writeText(name.schema())
            .writeText(name.name())
            .toKey();
    this.hash = 31 * name.hashCode() + space.code;
  }

  /** Returns the key of a table, view, sequence or index. */
  public static CatalogKey relation(QualifiedName name) {
    return new CatalogKey(Space.RELATION, name);
  }

  /** Returns the key of a schema. */
  public static CatalogKey schema(String name) {
    return new CatalogKey(Space.SCHEMA, Schema.nameOf(name));
  }

  /** Returns the key of an entry. */
  public static CatalogKey of(Entry entry) {
    Space space =
        entry instanceof Schema
            ? Space.SCHEMA
            : entry instanceof EnumType
                ? Space.TYPE
                : entry instanceof Procedure ? Space.PROCEDURE : Space.RELATION;
    return new CatalogKey(space, entry.name());
  }

  /** Returns the key of the row that holds an id's {@link #asRow}. */
  static byte[] ofId(int id) {
    return new KeyWriter().writeLong(IDS).writeLong(id).toKey();
  }

  static CatalogKey fromRow(Object row) {
    FieldReader in = new FieldReader(row);
    return new CatalogKey(Space.valueOf(in.text()), new QualifiedName(in.text(), in.text()));
  }

  Object[] asRow() {
    return new Object[] {space.name(), name.schema(), name.name()};
  }

  Space space() {
    return space;
  }

  /** Returns the name in an entry's key. */
  public static QualifiedName nameIn(byte[] key) {
    KeyReader reader = new KeyReader(key);
    reader.readLong();
    return new QualifiedName(reader.readText(), reader.readText());
  }

  /** Returns the entry's name. */
  public QualifiedName name() {
    return name;
  }

  /** Returns the key in the root keyspace. */
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CatalogKey that
            && hash == that.hash
            && Arrays.equals(bytes, that.bytes));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
