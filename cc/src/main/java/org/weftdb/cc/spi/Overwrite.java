package org.weftdb.cc.spi;

import java.util.List;

/**
 * The transactions that a committer meets on some columns of one key. Each of them used every one
 * of those columns.
 *
 * @param writers those that committed a version, newest version first
 * @param readers those that read one, by key or by range, whether open or finished
 * @param blind whether the committer wrote the columns without reading them
 */
public record Overwrite<P extends Participant>(
    List<Rival<P>> writers, List<Rival<P>> readers, boolean blind) {
  /**
   * Another transaction.
   *
   * @param transaction which one
   * @param why what would make the committer follow it
   */
  public record Rival<P extends Participant>(P transaction, Dependency why) {}
}
