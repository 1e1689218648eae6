package org.weftdb.cc.spi;

/**
 * A protocol's word that the transaction at hand has no place in the order. The store aborts it.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Dependency at;

  /**
   * Makes one.
   *
   * @param explanation the cycle, the empty interval or the like, for the user
   * @param at a meeting of the transaction with the one that it lost to
   */
  public Refusal(String explanation, Dependency at) {
    super(explanation, null, false, false);
    this.at = at;
  }

  /** Returns where the transaction lost, and to whom. */
  public Dependency at() {
    return at;
  }
}
