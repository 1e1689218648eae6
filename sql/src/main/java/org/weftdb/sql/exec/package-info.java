/**
 * Internal. The operators that plans are made of.
 *
 * <p>An operator is immutable. Opening it gives an iterator that puts each row into slots of the
 * frame, and reads no further than it is asked to.
 */
@NullMarked
package org.weftdb.sql.exec;

import org.jspecify.annotations.NullMarked;
