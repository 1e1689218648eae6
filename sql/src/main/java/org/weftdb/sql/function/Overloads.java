package org.weftdb.sql.function;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.sql.expr.Scalar;

/**
 * Collects the overloads of one name. A signature reads {@code "text int4? -> text"}: a {@code ?}
 * marks an optional parameter, {@code ...} one that may repeat, and a result such as {@code
 * key:text,value:json} has fields.
 */
final class Overloads {
  final List<Definition> all = new ArrayList<>();
  private int traits;
  private boolean strict = true;

  /** Marks the overloads that follow as depending on the connection or the time. */
  Overloads stable() {
    traits = Scalar.STABLE;
    return this;
  }

  /** Marks the overloads that follow as having an effect, or a new value each time. */
  Overloads changing() {
    traits = Scalar.VOLATILE;
    return this;
  }

  /** Marks the overloads that follow as being called with nulls too. */
  Overloads takingNulls() {
    strict = false;
    return this;
  }

  /** Takes the marks off again. */
  Overloads usual() {
    traits = 0;
    strict = true;
    return this;
  }

  Overloads add(String signature, Definition.Body body) {
    return define(Definition.Form.SCALAR, signature, body);
  }

  Overloads set(String signature, Definition.Body body) {
    return define(Definition.Form.SET, signature, body);
  }

  Overloads aggregate(String signature, Definition.Body body) {
    return define(Definition.Form.AGGREGATE, signature, body);
  }

  Overloads window(String signature) {
    return define(Definition.Form.WINDOW, signature, arguments -> null);
  }

  private Overloads define(Definition.Form form, String signature, Definition.Body body) {
    int arrow = signature.lastIndexOf("-> ");
    List<String> parameters = new ArrayList<>();
    int required = 0;
    for (String word : signature.substring(0, arrow).split(" ", -1)) {
      if (!word.isEmpty()) {
        parameters.add(word.replace("?", "").replace("...", ""));
        required += word.endsWith("?") ? 0 : 1;
      }
    }
    all.add(
        new Definition(
            parameters,
            required,
            signature.contains("..."),
            signature.substring(arrow + 3),
            form,
            traits,
            strict,
            body));
    return this;
  }
}
