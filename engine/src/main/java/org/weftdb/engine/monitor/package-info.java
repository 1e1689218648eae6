/** Internal. What a database shows of its own activity: views for SQL, and a bean for JMX. */
@NullMarked
package org.weftdb.engine.monitor;

import org.jspecify.annotations.NullMarked;
