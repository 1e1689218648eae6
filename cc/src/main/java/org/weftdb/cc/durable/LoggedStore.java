package org.weftdb.cc.durable;

import org.weftdb.cc.commit.Reclaimer;
import org.weftdb.cc.commit.Repair;
import org.weftdb.cc.commit.Sequencer;
import org.weftdb.cc.commit.VersionReader;
import org.weftdb.cc.mvcc.Keyspaces;
import org.weftdb.storage.table.TableStore;

/**
 * What the files need of the store that they keep.
 *
 * @param logBytes the length of log below which no checkpoint is written
 * @param frameBytes how much of a checkpoint is written at a time
 */
public record LoggedStore(
    TableStore tables,
    Keyspaces keyspaces,
    Sequencer sequencer,
    Repair repair,
    Reclaimer reclaimer,
    VersionReader reader,
    long logBytes,
    int frameBytes) {}
