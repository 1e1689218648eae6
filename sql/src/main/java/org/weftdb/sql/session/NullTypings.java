package org.weftdb.sql.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Kind;
import org.weftdb.sql.type.Type;
import org.weftdb.sql.type.Typed;

/** The ways to read parameters among which are nulls with a type, which programs choose loosely. */
final class NullTypings {
  private static final Typed AS_ITS_PLACE_SAYS = new Typed(Type.UNKNOWN, null);

  private NullTypings() {}

  static boolean isTypedNull(@Nullable Object value) {
    return value instanceof Typed typed && typed.value() == null;
  }

  /**
   * Returns the parameters in each form that is worth trying, the best first. A type of time comes
   * second to the context, as with PostgreSQL's driver, since JDBC uses it with or without a zone.
   * In the last form the nulls are bare.
   */
  static List<@Nullable Object[]> of(@Nullable Object[] parameters) {
    @Nullable Object[] timeless = parameters.clone();
    @Nullable Object[] bare = parameters.clone();
    for (int i = 0; i < parameters.length; i++) {
      if (isTypedNull(parameters[i])) {
        bare[i] = null;
        Kind kind = Type.ofValue(parameters[i]).kind();
        if (kind == Kind.TIME || kind == Kind.TIMESTAMP || kind == Kind.TIMESTAMPTZ) {
          timeless[i] = AS_ITS_PLACE_SAYS;
        }
      }
    }
    List<@Nullable Object[]> forms = new ArrayList<>(3);
    if (!Arrays.equals(timeless, parameters)) {
      forms.add(timeless);
    }
    forms.add(parameters);
    forms.add(bare);
    return forms;
  }
}
