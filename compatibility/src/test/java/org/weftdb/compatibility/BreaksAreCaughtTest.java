package org.weftdb.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The checks themselves, on types and commands that are broken on purpose. */
public class BreaksAreCaughtTest {
  public interface Released {
    Named find(int id);
  }

  public interface Extended {
    Named find(int id);

    default void close() {}
  }

  public interface MoreDemanding {
    Named find(int id);

    void close();
  }

  public interface InheritsADemand extends Runnable {
    Named find(int id);
  }

  public interface Retyped {
    Named find(long id);
  }

  public interface Throwing {
    Named find(int id) throws IOException;
  }

  public static class Named {
    protected void hook() {}
  }

  public static class FinalHook {
    protected final void hook() {}
  }

  @Test
  void anAdditionIsNoBreak() {
    assertThat(breaks(Released.class, Extended.class)).isEmpty();
  }

  @Test
  void aNewAbstractMethod() {
    assertThat(breaks(Released.class, MoreDemanding.class))
        .containsExactly("new: Type: demands close()");
    assertThat(breaks(Released.class, InheritsADemand.class))
        .containsExactly("new: Type: demands run()");
    assertThat(breaks(Extended.class, MoreDemanding.class))
        .containsExactly("new: Type: demands close()");
  }

  @Test
  void aMethodThatIsGoneOrChanged() {
    assertThat(breaks(Extended.class, Released.class))
        .containsExactly("no longer true: Type: public void close()");
    assertThat(breaks(Released.class, Retyped.class)).anyMatch(line -> line.endsWith("find(int)"));
    assertThat(breaks(Released.class, Throwing.class)).anyMatch(line -> line.endsWith("find(int)"));
    assertThat(breaks(Named.class, FinalHook.class))
        .containsExactly("no longer true: Type: protected void hook()");
  }

  @Test
  void aTypeThatASignatureNamesIsPublicToo() {
    assertThat(PublicApi.facts(List.of(Released.class)).lines())
        .contains(Named.class.getName() + ": protected void hook()");
  }

  @Test
  void aFlagThatIsRenamedOrNewlyRequired() {
    Facts released = command(OptionSpec.builder("--skip").type(int.class));
    assertThat(released.brokenBy(command(OptionSpec.builder("--skip", "-s").type(int.class))))
        .isEmpty();
    assertThat(released.brokenBy(command(OptionSpec.builder("--pass").type(int.class))))
        .containsExactly("no longer true: load: --skip takes a value");
    assertThat(
            released.brokenBy(command(OptionSpec.builder("--skip").type(int.class).required(true))))
        .containsExactly("new: load: demands --skip");
  }

  @Test
  void aLostRowOrConstraint(@TempDir Path scratch) throws IOException, SQLException {
    Release first = Release.all().get(0);
    List<String> losses =
        List.of("DELETE FROM many WHERE id = 7", "ALTER TABLE account DROP CONSTRAINT solvent");
    for (String loss : losses) {
      Path copy = first.copy(Release.KILLED, Files.createTempDirectory(scratch, "copy"));
      try (Connection db = DriverManager.getConnection("jdbc:weft:file:" + copy)) {
        Answers.of(db, loss);
      }
      assertThat(first.interview(copy))
          .isNotEqualTo(Files.readAllLines(first.file(Release.ANSWERS)));
    }
  }

  private static List<String> breaks(Class<?> released, Class<?> later) {
    return asOneType(released).brokenBy(asOneType(later));
  }

  private static Facts asOneType(Class<?> type) {
    return Facts.of(
        PublicApi.facts(List.of(type)).lines().stream()
            .map(line -> line.replace(type.getName() + ":", "Type:"))
            .toList());
  }

  private static Facts command(OptionSpec.Builder option) {
    return CommandLines.facts(CommandSpec.create().name("load").addOption(option.build()));
  }
}
