package org.weftdb.bench;

import static java.util.Objects.requireNonNull;

import com.google.gson.GsonBuilder;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.report.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: where they print, and how they refuse their options. */
abstract class Benchmark implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @SuppressWarnings("SystemConsoleNull")
  final Progress progress() {
    return new Progress(command().getErr(), System.console() != null);
  }

  /** Prints {@code text}, or if {@code json}, {@code results}. */
  final void print(boolean json, Object results, String text) {
    command()
        .getOut()
        .println(
            json
                ? new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .serializeNulls()
                    .create()
                    .toJson(results)
                : text.stripTrailing());
    command().getOut().flush();
  }

  final void note(String message) {
    command().getErr().println(message);
    command().getErr().flush();
  }

  final void require(boolean holds, String rule) {
    if (!holds) {
      throw new ParameterException(command(), rule);
    }
  }

  final List<Contender> contenders(Lineup lineup, boolean small) throws SQLException {
    try {
      return lineup.contenders(small);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command(), e.getMessage(), e);
    }
  }

  /** Returns the command as it was typed, but for passwords. */
  final String commandText() {
    String arguments = String.join(" ", command().getParseResult().originalArgs());
    return ("weft bench " + arguments).replaceAll("(?i)(password=)[^&; ]*", "$1…").strip();
  }

  private CommandLine command() {
    return requireNonNull(spec).commandLine();
  }
}
