/**
 * Internal. What the database holds: schemas, relations, types, procedures and functions.
 *
 * <p>Each is an immutable record, kept as one row of the store's root keyspace and read through the
 * statement's transaction like any other row. That alone makes DDL transactional.
 *
 * <ul>
 *   <li>Entries, constraints and indexes have ids that are unique in the database, and columns ids
 *       that are unique in their table. None is used twice.
 *   <li>Entries refer to one another by id alone, so a rename rewrites only what is renamed.
 *   <li>What an entry depends on follows from the entry, and {@link
 *       org.weftdb.sql.catalog.Catalog#put} keeps the table of dependencies in step with it.
 *   <li>A decoded entry holds a copy of the labels of each enum that it uses. So a change to an
 *       enum must {@link org.weftdb.sql.catalog.Catalog#refresh} what depends on it.
 * </ul>
 */
@NullMarked
package org.weftdb.sql.catalog;

import org.jspecify.annotations.NullMarked;
