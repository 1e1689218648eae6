package org.weftdb.sql.session;

import java.util.function.BooleanSupplier;

/**
 * Whether the application has made its transaction read-only, and whether all are by default.
 *
 * @param resetDefault undoes every {@code SET} of that default
 */
record AccessMode(
    BooleanSupplier readOnly, BooleanSupplier readOnlyByDefault, Runnable resetDefault) {}
