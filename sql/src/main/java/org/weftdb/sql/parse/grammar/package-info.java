/**
 * Internal. The parser proper, and the only package that knows Calcite.
 *
 * <p>The build makes {@code Grammar} from {@code src/main/grammar}: FMPP takes the productions for
 * the clauses of a query out of the template in {@code calcite-core}, patches them where PostgreSQL
 * differs, and joins them with Weft's own for expressions, changes of rows, DDL and control; JavaCC
 * compiles the result. Calcite's productions build {@code SqlNode}s, which {@code CalciteNodes}
 * turns into records.
 *
 * <p>No production uses Calcite's operator table. Its precedences are not PostgreSQL's, it recurses
 * once for each {@code OR}, and loading it would add a third to a JVM's first query.
 */
@NullMarked
package org.weftdb.sql.parse.grammar;

import org.jspecify.annotations.NullMarked;
