package org.weftdb.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that read text. */
final class Encoding {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Default: what a file marks, or UTF-8, or failing that Windows-1252.")
  @Nullable Charset given;
}
