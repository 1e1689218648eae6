package org.weftdb.sql.parse.ast;

/** A tree that the catalog keeps, with the text from which {@code Parser} makes it again. */
public record Written<T>(T tree, String text) {}
