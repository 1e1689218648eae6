package org.weftdb.sql.plan;

import org.weftdb.sql.exec.Operator;

/**
 * A plan for a {@code FROM} clause.
 *
 * @param rows a guess at how many it gives
 * @param cost a guess at the work, in rows read
 * @param sorted whether the rows come in the order that was wanted
 */
record JoinPlan(Operator plan, double rows, double cost, boolean sorted) {}
