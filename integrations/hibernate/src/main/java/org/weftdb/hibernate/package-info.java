/** Hibernate's dialect for Weft, which Hibernate finds by itself. */
@NullMarked
package org.weftdb.hibernate;

import org.jspecify.annotations.NullMarked;
