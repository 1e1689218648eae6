/** Internal. The command line. Each subcommand is a class of its own. */
@NullMarked
package org.weftdb.cli;

import org.jspecify.annotations.NullMarked;
