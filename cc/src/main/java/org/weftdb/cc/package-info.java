/**
 * Transactions over ordered keyspaces: the interface between SQL and concurrency control.
 *
 * <p>A key is a {@code byte[]}, ordered as unsigned bytes. A row is an {@code Object[]} of null,
 * {@code Boolean}, {@code Short}, {@code Integer}, {@code Long}, {@code Float}, {@code Double},
 * {@code BigDecimal}, {@code String}, {@code byte[]}, {@code long[]}, {@code LocalDate}, {@code
 * LocalTime}, {@code LocalDateTime}, {@code Instant}, {@code UUID}, or an {@code Object[]} of
 * these. Keys and rows are shared, not copied: nobody changes one after handing it over or being
 * handed it.
 *
 * <p>{@code org.weftdb.cc.store.Stores} opens a store.
 */
@NullMarked
package org.weftdb.cc;

import org.jspecify.annotations.NullMarked;
