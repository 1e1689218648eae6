/**
 * Internal. How a table's rows and indexes lie in keyspaces, and the writes that keep them and
 * their constraints true.
 */
@NullMarked
package org.weftdb.sql.table;

import org.jspecify.annotations.NullMarked;
