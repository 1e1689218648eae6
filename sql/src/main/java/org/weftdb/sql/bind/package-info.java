/**
 * Internal. Resolves the names and types in a syntax tree, and refuses what makes no sense. The
 * result is a {@linkplain org.weftdb.sql.bound bound tree}; nothing here knows how one is run.
 */
@NullMarked
package org.weftdb.sql.bind;

import org.jspecify.annotations.NullMarked;
