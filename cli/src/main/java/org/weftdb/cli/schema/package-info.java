/** Internal. Writes what is in a catalog as SQL. */
@NullMarked
package org.weftdb.cli.schema;

import org.jspecify.annotations.NullMarked;
