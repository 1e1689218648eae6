package org.weftdb.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.weftdb.jdbc.WeftDataSource;

/**
 * Gives each test an in-memory database of its own, through parameters of type {@link DataSource}
 * or {@link Connection}. A test's {@code @BeforeEach} and {@code @AfterEach} methods get the same
 * database, and each {@code Connection} parameter is a new connection to it. Tests can run in
 * parallel.
 *
 * <p>With {@code @ExtendWith} each database starts empty. To prepare a schema once and give each
 * test a copy, keep an instance in a static field marked {@code @RegisterExtension}.
 */
public final class WeftExtension implements ParameterResolver, AfterEachCallback {
  static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(WeftExtension.class);

  /** Fills the database that each test gets a copy of. */
  @FunctionalInterface
  public interface Preparation {
    /**
     * Creates tables, loads rows, runs migrations or the like.
     *
     * @param database an empty database
     * @throws Exception to fail each test that needs the database
     */
    void prepare(DataSource database) throws Exception;
  }

  private final @Nullable Preparation preparation;

  /** Makes one whose databases start empty. */
  public WeftExtension() {
    this(null);
  }

  private WeftExtension(@Nullable Preparation preparation) {
    this.preparation = preparation;
  }

  /**
   * Returns one whose databases are copies of one that is prepared once.
   *
   * @param preparation runs when a test first needs a database
   * @return the extension
   */
  public static WeftExtension preparedBy(Preparation preparation) {
    return new WeftExtension(preparation);
  }

  /**
   * Returns one whose databases are copies of one on which scripts have run.
   *
   * @param resources the paths, from the root of the class path, of SQL scripts in UTF-8
   * @return the extension
   */
  public static WeftExtension withScripts(String... resources) {
    List<String> scripts = List.of(resources);
    return preparedBy(
        database -> {
          for (String script : scripts) {
            run(script, database);
          }
        });
  }

  private static void run(String resource, DataSource database) throws IOException, SQLException {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (InputStream in = loader.getResourceAsStream(resource.replaceFirst("^/", ""));
        Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      if (in == null) {
        throw new IOException("it is not on the class path");
      }
      String sql = UTF_8.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())).toString();
      statement.execute(sql.replaceFirst("^\uFEFF", ""));
    } catch (IOException e) {
      throw new IOException("cannot read " + resource + " as UTF-8: " + e.getMessage(), e);
    } catch (SQLException e) {
      throw new SQLException(resource + ": " + e.getMessage(), e.getSQLState(), e);
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Connection.class || type == DataSource.class || type == WeftDataSource.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "each test has its own database, so only a test, @BeforeEach or @AfterEach method can have it");
    }
    TestDatabase database =
        context
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(
                TestDatabase.class, unused -> create(context), TestDatabase.class);
    return parameter.getParameter().getType() == Connection.class
        ? database.connect()
        : database.source();
  }

  private TestDatabase create(ExtensionContext context) {
    List<String> options = new ArrayList<>();
    String protocol = context.getStore(NAMESPACE).get(EachProtocol.class, String.class);
    if (protocol != null) {
      options.add("protocol=" + protocol);
    }
    if (preparation != null) {
      TestDatabase original =
          context
              .getRoot()
              .getStore(NAMESPACE)
              .getOrComputeIfAbsent(preparation, WeftExtension::prepare, TestDatabase.class);
      options.add("from=" + original.name());
    }
    return new TestDatabase(String.join("&", options));
  }

  private static TestDatabase prepare(Preparation preparation) {
    TestDatabase original = new TestDatabase("");
    try {
      preparation.prepare(original.source());
      return original;
    } catch (Exception e) {
      original.close();
      throw new ParameterResolutionException(
          "the database could not be prepared: " + e.getMessage(), e);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestDatabase database =
        context.getStore(NAMESPACE).remove(TestDatabase.class, TestDatabase.class);
    if (database != null) {
      database.close();
    }
  }
}
