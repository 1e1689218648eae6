/** Internal. The small workloads: single statements, YCSB's mixes, a crowd, and growing tables. */
@NullMarked
package org.weftdb.bench.micro;

import org.jspecify.annotations.NullMarked;
