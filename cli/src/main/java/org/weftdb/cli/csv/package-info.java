/** Internal. Reads and writes CSV. */
@NullMarked
package org.weftdb.cli.csv;

import org.jspecify.annotations.NullMarked;
