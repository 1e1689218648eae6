/** Internal. Has Spring Boot treat Weft as it does the embedded databases that it knows. */
@NullMarked
package org.weftdb.spring;

import org.jspecify.annotations.NullMarked;
