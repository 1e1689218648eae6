/**
 * What a concurrency-control protocol implements. A {@link org.weftdb.cc.spi.ProtocolProvider} on
 * the class path, listed for {@link java.util.ServiceLoader}, is chosen by {@code protocol=NAME}.
 *
 * <p>The store keeps the write buffers, versions, readers, ranges, locks and log. A protocol is
 * asked only where two transactions meet, and decides which comes first.
 *
 * <p>Time is the number of transactions that have finished.
 */
@NullMarked
package org.weftdb.cc.spi;

import org.jspecify.annotations.NullMarked;
