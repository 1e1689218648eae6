package org.weftdb.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;

/** The parts of Weft that programs are written against. A release has a file of facts for each. */
enum Surface {
  API,
  OPTIONS,
  COMMANDS,
  SQLSTATES,
  VIEWS;

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".txt";
  }

  /** Returns what is true of the build on the class path, given an empty directory to work in. */
  Facts facts(Path scratch) throws IOException, ReflectiveOperationException, SQLException {
    return switch (this) {
      case API -> PublicApi.facts();
      case OPTIONS -> UrlOptions.facts();
      case COMMANDS -> CommandLines.facts();
      case SQLSTATES -> SqlStates.facts(scratch);
      case VIEWS -> SystemViews.facts();
    };
  }
}
