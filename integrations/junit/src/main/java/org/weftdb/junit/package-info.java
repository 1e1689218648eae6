/** A database for each JUnit 5 test. Start with {@link org.weftdb.junit.WeftExtension}. */
@NullMarked
package org.weftdb.junit;

import org.jspecify.annotations.NullMarked;
