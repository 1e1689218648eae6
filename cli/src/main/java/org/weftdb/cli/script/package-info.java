/** Internal. Runs SQL as psql does: from scripts, with its commands, and from a terminal. */
@NullMarked
package org.weftdb.cli.script;

import org.jspecify.annotations.NullMarked;
