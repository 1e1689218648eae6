package org.weftdb.sql.catalog;

import org.weftdb.sql.bound.BoundExpr;

/** A check constraint. */
public record Check(int id, String name, BoundExpr condition) {}
