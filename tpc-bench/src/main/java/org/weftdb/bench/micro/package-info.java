/** Internal. The benchmarks that JMH runs: single statements, and mixes in the style of YCSB. */
@NullMarked
package org.weftdb.bench.micro;

import org.jspecify.annotations.NullMarked;
