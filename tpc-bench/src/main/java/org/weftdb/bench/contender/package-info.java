/** Internal. The databases that a benchmark compares, and what differs between them. */
@NullMarked
package org.weftdb.bench.contender;

import org.jspecify.annotations.NullMarked;
