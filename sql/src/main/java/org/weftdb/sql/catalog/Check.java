package org.weftdb.sql.catalog;

/** A check constraint, with its condition as SQL. */
public record Check(String name, String condition) {}
