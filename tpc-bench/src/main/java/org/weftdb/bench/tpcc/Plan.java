package org.weftdb.bench.tpcc;

/**
 * How a trial is run.
 *
 * @param warmupMillis how long terminals run before anything is measured
 * @param foreignKeys whether the tables declare them
 * @param lockstep how many requests to serve in lockstep, or zero to run by the clock
 */
public record Plan(
    Scale scale,
    int terminals,
    Mode mode,
    long warmupMillis,
    long measureMillis,
    long seed,
    boolean foreignKeys,
    int lockstep) {}
