package org.weftdb.storage.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps HotSpot from inlining a method into its callers.
 *
 * <p>Java 17 inlines every call that has run a hundred times, so each entry to the statement path
 * is compiled with a copy of all that lies below it, again after each deoptimization. On two cores
 * that takes twenty seconds, at half speed. With these cuts each layer is compiled once.
 *
 * <p>HotSpot offers a library no such hint, but inlines no method above 325 bytes. So the build
 * pads these with dead code, in {@code PadOutOfLine}. Without that step the code is only slower to
 * warm.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OutOfLine {}
