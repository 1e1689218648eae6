/**
 * Internal. {@code protocol=2pl}: strict two-phase locking.
 *
 * <p>The locks themselves, on columns and ranges, are the store's. With them held to the end, two
 * transactions that conflict never overlap, so the order of commits is the serial order: every read
 * takes the newest version, and a transaction settles as it finishes. That order respects real
 * time, whatever {@code order} allows.
 */
@NullMarked
package org.weftdb.cc.protocol.twophase;

import org.jspecify.annotations.NullMarked;
