package org.weftdb.bench.tpcc;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Counts of what became of attempts, and how long requests took. Not thread-safe. */
final class Tally {
  private static final int SIGNIFICANT_DIGITS = 2;

  private final Map<Request.Profile, Counts> byProfile = new EnumMap<>(Request.Profile.class);
  private final Histogram latencyNanos = new Histogram(SIGNIFICANT_DIGITS);

  private static final class Counts {
    long commits;
    long rollbacks;
    long aborts;
  }

  void finished(Request.Profile profile, boolean committed, long nanos) {
    if (committed) {
      of(profile).commits++;
    } else {
      of(profile).rollbacks++;
    }
    latencyNanos.recordValue(nanos);
  }

  void aborted(Request.Profile profile) {
    of(profile).aborts++;
  }

  void add(Tally other) {
    other.byProfile.forEach(
        (profile, counts) -> {
          of(profile).commits += counts.commits;
          of(profile).rollbacks += counts.rollbacks;
          of(profile).aborts += counts.aborts;
        });
    latencyNanos.add(other.latencyNanos);
  }

  long commits(Request.Profile profile) {
    return of(profile).commits;
  }

  double latencyMillis(double percentile) {
    return latencyNanos.getValueAtPercentile(percentile) / 1e6;
  }

  List<Measurement.Share> shares() {
    List<Measurement.Share> shares = new ArrayList<>();
    for (Request.Profile profile : Request.Profile.values()) {
      Counts counts = of(profile);
      shares.add(
          new Measurement.Share(
              profile.name().toLowerCase(Locale.ROOT),
              counts.commits,
              counts.rollbacks,
              counts.aborts));
    }
    return shares;
  }

  private Counts of(Request.Profile profile) {
    return byProfile.computeIfAbsent(profile, unused -> new Counts());
  }
}
