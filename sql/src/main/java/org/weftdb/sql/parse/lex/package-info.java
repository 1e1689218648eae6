/** Internal. PostgreSQL's lexical rules, with JDBC's {@code ?} and braces. */
@NullMarked
package org.weftdb.sql.parse.lex;

import org.jspecify.annotations.NullMarked;
