package org.weftdb.compatibility;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.util.Locale;
import java.util.function.IntFunction;
import org.weftdb.bench.Bench;
import org.weftdb.bench.tpcc.Scale;
import org.weftdb.cli.Weft;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the subcommands, flags and arguments of {@code weft} and {@code weft bench}. */
final class CommandLines {
  private CommandLines() {}

  static Facts facts() throws ReflectiveOperationException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return facts(
        make(Weft.class, InputStream.nullInputStream(), nowhere, nowhere),
        make(Bench.class, (IntFunction<Scale>) Scale::standard));
  }

  private static Object make(Class<?> command, Object... arguments)
      throws ReflectiveOperationException {
    Constructor<?> constructor = command.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }

  static Facts facts(Object... commands) {
    Facts facts = new Facts();
    for (Object command : commands) {
      CommandLine line = new CommandLine(command);
      describe(facts, line.getCommandName(), line.getCommandSpec());
    }
    return facts;
  }

  private static void describe(Facts facts, String subject, CommandSpec command) {
    facts.offer(subject, "is a command");
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        describe(facts, subject, name, option);
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      describe(facts, subject, "argument " + parameter.index(), parameter);
    }
    command
        .subcommands()
        .forEach((name, line) -> describe(facts, subject + " " + name, line.getCommandSpec()));
  }

  private static void describe(Facts facts, String subject, String name, ArgSpec argument) {
    facts.offer(subject, name + (argument.arity().max() == 0 ? " is a switch" : " takes a value"));
    if (argument.isMultiValue()) {
      facts.offer(subject, name + " can be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.offer(subject, name + " is split at " + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      for (String value : argument.completionCandidates()) {
        facts.offer(subject, name + " can be " + value.toLowerCase(Locale.ROOT));
      }
    }
    if (argument.defaultValue() != null) {
      facts.offer(subject, name + " is by default " + argument.defaultValue());
    }
    if (argument.required()) {
      facts.demand(subject, name);
    }
  }
}
