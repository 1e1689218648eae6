package org.weftdb.bench.micro;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws keys so that the one of rank k has a weight of k to the power of minus the skew. */
final class Zipf {
  /** A prime, by which ranks are scattered so that hot keys are not neighbours. */
  private static final long SCATTER = 2_654_435_761L;

  private final double[] cumulative;

  Zipf(int keys, double skew) {
    cumulative = new double[keys];
    double total = 0;
    for (int rank = 0; rank < keys; rank++) {
      total += Math.pow(rank + 1, -skew);
      cumulative[rank] = total;
    }
  }

  int next(SplittableRandom random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
    return (int) ((found < 0 ? -found - 1 : found) * SCATTER % cumulative.length);
  }
}
