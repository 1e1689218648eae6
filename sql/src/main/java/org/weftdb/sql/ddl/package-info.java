/**
 * Internal. The statements that change the catalog.
 *
 * <p>Each locks an entry before it reads it, so it waits for the table's open writers. A change to
 * how rows are stored rewriter them into new keyspaces; transactions that are ordered earlier keep
 * the old ones.
 */
@NullMarked
package org.weftdb.sql.ddl;

import org.jspecify.annotations.NullMarked;
