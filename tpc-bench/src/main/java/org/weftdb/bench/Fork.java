package org.weftdb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Contender;
import org.weftdb.bench.contender.Jvm;
import org.weftdb.bench.tpcc.Measurement;
import org.weftdb.bench.tpcc.Plan;
import org.weftdb.bench.tpcc.Trial;

/**
 * Runs a trial in a JVM of its own, so that no contender inherits another's compiled code or
 * garbage. The child reads its order from standard input and answers in lines.
 */
public final class Fork {
  private static final String PROGRESS = "progress ";
  private static final String RESULT = "result ";
  private static final String FAILURE = "failure ";

  private record Order(Contender contender, Plan plan) {}

  private Fork() {}

  static Measurement run(Contender contender, Plan plan, Consumer<String> progress)
      throws IOException, InterruptedException {
    Process child = Jvm.start(Fork.class);
    try (Writer order = child.outputWriter(UTF_8);
        BufferedReader answers = child.inputReader(UTF_8)) {
      order.write(new Gson().toJson(new Order(contender, plan)) + "\n");
      order.flush();
      Measurement result = read(answers, progress);
      int status = child.waitFor();
      if (result == null) {
        throw new IOException("its JVM ended with status " + status);
      }
      return result;
    } finally {
      child.destroy();
    }
  }

  private static @Nullable Measurement read(BufferedReader answers, Consumer<String> progress)
      throws IOException {
    Measurement result = null;
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      if (line.startsWith(PROGRESS)) {
        progress.accept(line.substring(PROGRESS.length()));
      } else if (line.startsWith(RESULT)) {
        result = new Gson().fromJson(line.substring(RESULT.length()), Measurement.class);
      } else if (line.startsWith(FAILURE)) {
        throw new IOException(new Gson().fromJson(line.substring(FAILURE.length()), String.class));
      } else {
        System.err.println(line);
      }
    }
    return result;
  }

  /** Is the child. */
  public static void main(String[] unused) throws IOException, InterruptedException {
    Gson gson = new Gson();
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    Order order =
        gson.fromJson(
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), Order.class);
    try {
      out.println(
          RESULT
              + gson.toJson(
                  Trial.run(
                      order.contender(), order.plan(), step -> out.println(PROGRESS + step))));
    } catch (SQLException | RuntimeException e) {
      out.println(FAILURE + gson.toJson(String.valueOf(e.getMessage())));
    }
    System.exit(0);
  }
}
