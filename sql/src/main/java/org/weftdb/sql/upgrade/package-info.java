/**
 * Internal. Brings the catalog of format 1, which named things by their names and kept SQL as text,
 * into the present one.
 */
@NullMarked
package org.weftdb.sql.upgrade;

import org.jspecify.annotations.NullMarked;
