package org.weftdb.cli.csv;

import java.sql.Types;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A column of the table that is imported into. */
record Field(String name, int jdbcType) {
  boolean isText() {
    return jdbcType == Types.VARCHAR || jdbcType == Types.CHAR;
  }

  boolean isWhole() {
    return jdbcType == Types.SMALLINT || jdbcType == Types.INTEGER || jdbcType == Types.BIGINT;
  }

  boolean isNumber() {
    return isWhole()
        || jdbcType == Types.NUMERIC
        || jdbcType == Types.REAL
        || jdbcType == Types.DOUBLE;
  }

  boolean isDated() {
    return jdbcType == Types.DATE || jdbcType == Types.TIMESTAMP;
  }

  /** Returns the field that a header's cell names, exactly or else but for case and spacing. */
  static @Nullable Field named(String cell, List<Field> fields) {
    for (Field field : fields) {
      if (field.name.equals(cell.strip())) {
        return field;
      }
    }
    List<Field> alike =
        fields.stream().filter(field -> loosely(field.name).equals(loosely(cell))).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private static String loosely(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\h_-]", "");
  }
}
