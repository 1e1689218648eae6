/**
 * Internal. Procedures and {@code DO} blocks in PL/pgSQL.
 *
 * <p>A body compiles to a flat list of steps with jumps, over one array of variables. Each piece of
 * SQL in it is parsed then, and planned when it is first reached. A step changes nothing but its
 * transaction and its own outputs, and says which variables it reads, so the same list can run in
 * order on the caller's thread or be handed to the store as a {@link org.weftdb.cc.Program}.
 */
@NullMarked
package org.weftdb.sql.procedure;

import org.jspecify.annotations.NullMarked;
