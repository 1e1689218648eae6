package org.weftdb.cc.mvcc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Means {@code @GuardedBy} the store's latch, in a class that has no path to it for Error Prone to
 * follow. {@code ArchitectureTest} checks it instead. On a class it covers each method, and each
 * field that is neither final nor volatile.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Latched {}
