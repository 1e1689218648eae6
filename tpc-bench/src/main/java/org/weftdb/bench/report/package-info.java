/** Internal. Shows progress and results to a person. */
@NullMarked
package org.weftdb.bench.report;

import org.jspecify.annotations.NullMarked;
