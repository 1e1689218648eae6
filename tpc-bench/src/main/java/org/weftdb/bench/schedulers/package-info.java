/** Internal. Workloads for the schedulers, played on the real pool and in a simulation. */
@NullMarked
package org.weftdb.bench.schedulers;

import org.jspecify.annotations.NullMarked;
