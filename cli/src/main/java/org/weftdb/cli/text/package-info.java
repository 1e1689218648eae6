/** Internal. Reads text files as people save them, and words what is wrong with them. */
@NullMarked
package org.weftdb.cli.text;

import org.jspecify.annotations.NullMarked;
