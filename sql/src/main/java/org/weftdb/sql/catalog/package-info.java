/**
 * Internal. What the database holds: schemas, tables, views, sequences and types.
 *
 * <p>Each is an immutable record, kept as one row of the store's root keyspace and read through the
 * statement's transaction like any other row. That alone makes DDL transactional.
 */
@NullMarked
package org.weftdb.sql.catalog;

import org.jspecify.annotations.NullMarked;
