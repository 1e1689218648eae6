/** Writes and reads values by a template, for {@code to_char}, {@code to_date} and their kin. */
@NullMarked
package org.weftdb.sql.format;

import org.jspecify.annotations.NullMarked;
