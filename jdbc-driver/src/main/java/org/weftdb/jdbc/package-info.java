/**
 * Weft's JDBC driver. {@link java.sql.DriverManager} finds it by itself, for URLs such as {@code
 * jdbc:weft:mem:NAME} and {@code jdbc:weft:file:PATH}; {@link org.weftdb.jdbc.WeftDataSource} takes
 * the same URLs.
 */
@NullMarked
package org.weftdb.jdbc;

import org.jspecify.annotations.NullMarked;
