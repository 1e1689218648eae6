package org.weftdb.cc.protocol.son;

/**
 * The switch of {@code adaptive}: whether aborts and waits are frequent, judged over windows of
 * transactions with the thresholds of the paper's section 7.3.
 *
 * <p>SON can bring the rate below the lower threshold on a load that locking cannot bear. So each
 * return to locking that fails at once doubles the calm that the next return needs.
 */
final class ConflictRate {
  private static final int WINDOW = 256;
  private static final double PER_THREAD = 0.005;
  private static final double MARGIN = 0.02;
  private static final double LOWEST_THRESHOLD = 0.005;
  private static final int MOST_CALM_WINDOWS = 256;

  private boolean high;
  private int open;

  /** In this window: the most open at once, the transactions finished, and their conflicts. */
  private int threads;

  private int transactions;
  private int conflicts;

  /** The windows in a row that spoke for locking, and how many of them a return to it takes. */
  private int calmWindows;

  private int calmNeeded = 1;

  boolean isHigh() {
    return high;
  }

  void began() {
    threads = Math.max(threads, ++open);
  }

  void conflicted() {
    if (++conflicts > WINDOW * (threads * PER_THREAD + MARGIN) && !high) {
      calmNeeded = calmWindows > calmNeeded ? 1 : Math.min(2 * calmNeeded, MOST_CALM_WINDOWS);
      switchTo(true);
    }
  }

  void finished() {
    open--;
    if (++transactions < WINDOW) {
      return;
    }
    double lowerThreshold = Math.max(threads * PER_THREAD - MARGIN, LOWEST_THRESHOLD);
    boolean calm = !high || conflicts < WINDOW * lowerThreshold;
    calmWindows = calm ? Math.min(calmWindows + 1, 2 * MOST_CALM_WINDOWS) : 0;
    if (high && calmWindows >= calmNeeded) {
      switchTo(false);
    } else {
      startWindow();
    }
  }

  private void switchTo(boolean newHigh) {
    high = newHigh;
    calmWindows = 0;
    startWindow();
  }

  private void startWindow() {
    threads = open;
    transactions = 0;
    conflicts = 0;
  }
}
