package org.weftdb.bench;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.weftdb.bench.contender.Contender;
import picocli.CommandLine.Option;

/** The options that choose which databases run. */
final class Lineup {
  private static final String NONE = "none";

  @Option(
      names = "--protocols",
      split = ",",
      paramLabel = "NAME",
      description = "Weft's protocols, or none. Default: all that the driver offers.")
  @Nullable List<String> protocols;

  @Option(
      names = "--settings",
      split = ",",
      paramLabel = "NAME",
      description =
          "How each protocol runs: ${COMPLETION-CANDIDATES}. Each adds to the one before.")
  @Nullable List<Setting> settings;

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "NAME",
      description = "Any of h2, hsqldb, sqlite and derby, or none. Default: the first three.")
  @Nullable List<String> peers;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "Any other database, such as PostgreSQL. It runs alone unless --protocols or --peers is given. The tables must not exist, and are dropped afterwards.")
  List<String> urls = new ArrayList<>();

  @Option(names = "--durable", description = "Keep the databases in files, and sync each commit.")
  boolean durable;

  /** Which of the things that remove aborts a protocol has. */
  enum Setting {
    /** As in the protocol's paper: conflicts by row, and nobody waits. */
    PUBLISHED,
    /** Conflicts by column. */
    COLUMNS,
    /** Also late adds. */
    ADDS,
    /** Also waits. */
    DEFAULTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Setting> usualSettings;

  Lineup(List<Setting> usualSettings) {
    this.usualSettings = usualSettings;
  }

  /** Returns the contenders, or throws {@code IllegalArgumentException} for a wrong name. */
  List<Contender> contenders(boolean small) throws SQLException {
    List<Contender> all = new ArrayList<>();
    for (String protocol : chosen(protocols, Contender.protocols())) {
      checkOptions("protocol=" + protocol);
      for (Setting setting : settings == null ? usualSettings : settings) {
        // Unless they are asked for, the steps in between are shown on the default protocol alone.
        boolean between = setting == Setting.COLUMNS || setting == Setting.ADDS;
        if (!between || settings != null || protocol.equals(Contender.protocols().get(0))) {
          addWeft(all, protocol, setting);
        }
      }
    }
    for (String peer :
        chosen(peers, durable ? List.of("hsqldb", "sqlite") : List.of("h2", "hsqldb", "sqlite"))) {
      all.add(Contender.peer(peer, durable, small));
    }
    urls.forEach(url -> all.add(Contender.at(url)));
    if (all.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to run");
    }
    return all;
  }

  private List<String> chosen(@Nullable List<String> given, List<String> usual) {
    if (given == null) {
      return urls.isEmpty() ? usual : List.of();
    }
    return given.equals(List.of(NONE)) ? List.of() : given;
  }

  private void addWeft(List<Contender> all, String protocol, Setting setting) {
    String options =
        switch (setting) {
          case PUBLISHED -> Contender.asPublished(protocol);
          case COLUMNS, ADDS -> "&waits=false";
          case DEFAULTS -> "";
        };
    try {
      checkOptions("protocol=" + protocol + options);
    } catch (IllegalArgumentException e) {
      // A protocol that is made of waits has no setting without them.
      return;
    }
    String suffix =
        switch (setting) {
          case PUBLISHED -> " (published)";
          case COLUMNS -> " (+columns)";
          case ADDS -> " (+late adds)";
          case DEFAULTS -> "";
        };
    Contender weft = Contender.weft(protocol + suffix, protocol, options, durable);
    all.add(setting == Setting.COLUMNS ? weft.withoutLateAdds() : weft);
  }

  private static void checkOptions(String options) {
    try {
      DriverManager.getConnection("jdbc:weft:mem:?" + options).close();
    } catch (SQLException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
