/** Internal. The command line of the benchmarks. Each subcommand is a class of its own. */
@NullMarked
package org.weftdb.bench;

import org.jspecify.annotations.NullMarked;
