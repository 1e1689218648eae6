package org.weftdb.sql.bind;

import java.util.List;
import org.weftdb.sql.exec.Operator;

/** A bound and planned query: an operator, and the outputs to evaluate for each of its rows. */
record Relation(Operator plan, List<Field> fields, double rows) {}
