package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this JVM, on a database that each test has to itself. */
abstract class WithCommandLine {
  record Ran(int status, String out, String err) {
    Ran succeeded() {
      assertThat(status).as(err).isZero();
      return this;
    }

    void failedWith(String... messages) {
      assertThat(status).as(err).isOne();
      assertThat(err).contains(messages);
    }
  }

  final String url = "jdbc:weft:mem:" + UUID.randomUUID();
  @TempDir Path directory;

  static Ran weft(byte[] input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Weft.run(new ByteArrayInputStream(input), out, err, arguments);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Ran weft(String... arguments) {
    return weft(new byte[0], arguments);
  }

  Ran run(String script) {
    return weft(script.getBytes(UTF_8), "run", url, "-");
  }

  String csv(String query) {
    return weft("export", "--raw", url, query).succeeded().out();
  }

  /** Returns a text as each kind of editor would save it. */
  static Map<String, byte[]> savedForms(String text) {
    Map<String, byte[]> forms = new LinkedHashMap<>();
    forms.put("clean", text.getBytes(UTF_8));
    forms.put("mark", ("\uFEFF" + text).getBytes(UTF_8));
    forms.put("UTF-16BE with a mark", text.getBytes(StandardCharsets.UTF_16));
    forms.put("UTF-16LE with a mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
    forms.put("UTF-16LE", text.getBytes(StandardCharsets.UTF_16LE));
    forms.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
    forms.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    forms.put("no final newline", text.stripTrailing().getBytes(UTF_8));
    forms.put("blank lines around", ("\n\n" + text + "\n\n").getBytes(UTF_8));
    return forms;
  }
}
