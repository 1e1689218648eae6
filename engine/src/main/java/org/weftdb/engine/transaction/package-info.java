/**
 * Internal. Where a session's transactions begin and end. {@link
 * org.weftdb.engine.transaction.TransactionControl} is the state machine, and the only holder of a
 * session's {@code Transaction} between calls.
 */
@NullMarked
package org.weftdb.engine.transaction;

import org.jspecify.annotations.NullMarked;
