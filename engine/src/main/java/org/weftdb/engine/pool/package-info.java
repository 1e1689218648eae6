/**
 * Internal. Who runs when: the workers that run whole transactions, in the order that a scheduler
 * gives, and the throttle on calls. It knows no session and no SQL.
 */
@NullMarked
package org.weftdb.engine.pool;

import org.jspecify.annotations.NullMarked;
