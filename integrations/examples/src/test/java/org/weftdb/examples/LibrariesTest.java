package org.weftdb.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.table;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.jdbi.v3.core.Jdbi;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.weftdb.jdbc.WeftDataSource;

/** Create, read, update and delete through libraries that have nothing of Weft's but the driver. */
class LibrariesTest {
  private static final LocalDate DUE = LocalDate.of(2030, 1, 2);

  private final DataSource source = new WeftDataSource("jdbc:weft:mem:library");

  @BeforeEach
  void createTable() throws SQLException {
    try (Connection connection = source.getConnection()) {
      connection
          .createStatement()
          .execute(
              "DROP TABLE IF EXISTS book; CREATE TABLE book (id serial PRIMARY KEY, title text UNIQUE, due date)");
    }
  }

  @Test
  void jooq() {
    DSLContext sql = DSL.using(source, SQLDialect.POSTGRES);
    Table<?> book = table("book");
    Field<Integer> id = field("id", Integer.class);
    Field<String> title = field("title", String.class);
    Field<LocalDate> due = field("due", LocalDate.class);
    assertThat(
            sql.insertInto(book, title)
                .values("Emma")
                .values("Ulysses")
                .returning(id)
                .fetch()
                .getValues(id))
        .containsExactly(1, 2);
    sql.transaction(
        inner ->
            inner
                .dsl()
                .insertInto(book, title)
                .values("Emma")
                .onConflict(title)
                .doUpdate()
                .set(due, DUE)
                .execute());
    assertThat(sql.update(book).set(title, title.concat("!")).where(due.eq(DUE)).execute()).isOne();
    assertThat(
            sql.select(title, due)
                .from(book)
                .orderBy(id.desc())
                .limit(1)
                .offset(1)
                .fetchSingle()
                .intoList())
        .containsExactly("Emma!", DUE);
    assertThat(sql.deleteFrom(book).where(id.in(1, 2, 3)).execute()).isEqualTo(2);
  }

  @Test
  void jdbi() {
    Jdbi.create(source)
        .useTransaction(
            handle -> {
              int id =
                  handle
                      .createUpdate("INSERT INTO book (title) VALUES (:title)")
                      .bind("title", "Emma")
                      .executeAndReturnGeneratedKeys("id")
                      .mapTo(int.class)
                      .one();
              assertThat(
                      handle
                          .prepareBatch("INSERT INTO book (title) VALUES (?)")
                          .add("A")
                          .add("B")
                          .execute())
                  .containsExactly(1, 1);
              assertThat(handle.execute("UPDATE book SET due = ? WHERE id = ?", DUE, id)).isOne();
              assertThat(
                      handle
                          .select("SELECT due FROM book WHERE id = ?", id)
                          .mapTo(LocalDate.class)
                          .one())
                  .isEqualTo(DUE);
              assertThat(
                      handle
                          .createUpdate("DELETE FROM book WHERE title IN (<titles>)")
                          .bindList("titles", "Emma", "B")
                          .execute())
                  .isEqualTo(2);
            });
  }

  static class Book {
    Integer id;
    String title;
    LocalDate due;
  }

  interface Books {
    @Insert("INSERT INTO book (title, due) VALUES (#{title}, #{due})")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void add(Book book);

    @Select("SELECT * FROM book WHERE id = #{id}")
    Book find(int id);

    @Update("UPDATE book SET due = #{due} WHERE id = #{id}")
    int save(Book book);

    @Delete("DELETE FROM book WHERE id = #{id}")
    int remove(int id);
  }

  @Test
  void myBatis() {
    Configuration configuration =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), source));
    configuration.addMapper(Books.class);
    try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      Books books = session.getMapper(Books.class);
      Book emma = new Book();
      emma.title = "Emma";
      books.add(emma);
      emma.due = DUE;
      assertThat(books.save(emma)).isOne();
      session.commit();
      assertThat(books.find(emma.id)).usingRecursiveComparison().isEqualTo(emma);
      assertThat(books.remove(emma.id)).isOne();
      assertThat(books.find(emma.id)).isNull();
    }
  }
}
