package org.weftdb.cc.spi;

/**
 * A transaction that is about to begin.
 *
 * @param id the number by which explanations name it
 * @param readOnly whether it will only read
 * @param time the time now
 * @param unsettled how many finished transactions have not settled
 */
public record Start(long id, boolean readOnly, long time, int unsettled) {}
