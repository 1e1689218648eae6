/**
 * Internal. The linked list, red-black tree and graph of Aydonat and Abdelrahman,
 * <i>Serializability of Transactions in Software Transactional Memory</i>, section 7.2, on the
 * key-value interface. Each object is a row, and a transaction inserts, deletes or looks up one
 * key.
 */
@NullMarked
package org.weftdb.bench.structures;

import org.jspecify.annotations.NullMarked;
