package org.weftdb.sql.parse.grammar;

import java.util.List;
import org.weftdb.sql.error.SqlState;

/** Options that tune PostgreSQL and change no result. Only a mistake in one has an effect. */
final class TuningOptions {
  private static final String STORAGE =
      "fillfactor|deduplicate_items|oids|parallel_workers|toast_tuple_target|user_catalog_table"
          + "|log_autovacuum_min_duration|vacuum_(index_cleanup|truncate|cleanup_index_scale_factor)"
          + "|autovacuum_(enabled|(vacuum(_insert)?|analyze)_(threshold|scale_factor)"
          + "|vacuum_cost_(delay|limit)|(multixact_)?freeze_(min|max|table)_age)"
          + "|fastupdate|gin_pending_list_limit|buffering|pages_per_range|autosummarize";
  private static final String VACUUM =
      "analy[sz]e|disable_page_skipping|freeze|full|index_cleanup|parallel|process_toast"
          + "|skip_locked|truncate|verbose";

  private TuningOptions() {}

  /** Checks the names and values after a table's or an index's {@code WITH}. */
  static void checkStorage(List<String[]> options) {
    for (String[] option : options) {
      if (!option[0].matches(STORAGE)) {
        throw SqlState.INVALID_PARAMETER_VALUE.error(
            "unrecognized parameter \"" + option[0] + "\"");
      } else if (option[0].equals("fillfactor") && !option[1].matches("[1-9]\\d(\\.\\d*)?|100")) {
        throw SqlState.INVALID_PARAMETER_VALUE.error("fillfactor must be from 10 to 100");
      }
    }
  }

  static void checkVacuum(List<String[]> options) {
    for (String[] option : options) {
      if (!option[0].matches(VACUUM)) {
        throw SqlState.SYNTAX_ERROR.error("unrecognized option \"" + option[0] + "\"");
      }
    }
  }
}
