package org.weftdb.sql.catalog;

/**
 * An entry, or the absence of one, that a plan was made from.
 *
 * @param written whether the plan writes the table, and so must keep DDL off it
 */
public record CatalogRead(CatalogKey key, long stamp, boolean written) {}
