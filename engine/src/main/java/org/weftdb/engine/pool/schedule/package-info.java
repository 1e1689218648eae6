/**
 * Internal. Schedulers: where a transaction queues, who loses a conflict, and where the loser goes.
 *
 * <p>They know no threads, clock or SQL, so the worker pool and a simulation drive the same
 * classes. {@code Bimodal} is that of Attiya and Milani, "Transactional scheduling for
 * read-dominated workloads"; {@code Car}, {@code Ats} and {@code Steal} are the baselines of its
 * section 4.
 */
@NullMarked
package org.weftdb.engine.pool.schedule;

import org.jspecify.annotations.NullMarked;
