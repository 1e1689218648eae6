/**
 * Internal. Runs many clients in turns, so that their transactions overlap as they would on as many
 * cores, and in the same way on every run.
 */
@NullMarked
package org.weftdb.bench.lockstep;

import org.jspecify.annotations.NullMarked;
