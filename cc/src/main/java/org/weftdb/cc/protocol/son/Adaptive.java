package org.weftdb.cc.protocol.son;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;

/** Provides {@code adaptive}. */
public final class Adaptive implements ProtocolProvider {
  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public Protocol<?> create(Settings settings) {
    return new Switching(settings);
  }

  /** SON, with locks on top while conflicts are rare. */
  private static final class Switching implements Protocol<Interval> {
    private final OrderNumbers numbers;
    private final Participant.Mode withoutLocks;
    private final ConflictRate rate = new ConflictRate();

    Switching(Settings settings) {
      this.numbers = new OrderNumbers(settings);
      this.withoutLocks = Participant.Mode.withoutReadLocks(settings);
    }

    @Override
    public Interval begin(Start start, @Nullable Interval previous) {
      rate.began();
      return numbers.begin(
          start, previous, rate.isHigh() ? withoutLocks : Participant.Mode.LOCKING);
    }

    @Override
    public boolean sees(Interval reader, Interval writer, Dependency why) {
      return numbers.sees(reader, writer, why);
    }

    @Override
    public Refusal cannotSee(Interval reader, Interval writer, Dependency why) {
      return numbers.cannotSee(reader, writer, why);
    }

    @Override
    public void commit(Interval writer, List<Overwrite<Interval>> overwrites, boolean blind) {
      numbers.commit(writer, overwrites, blind);
    }

    @Override
    public void waited(Interval transaction) {
      rate.conflicted();
    }

    @Override
    public void finish(Interval transaction, Outcome outcome, long time) {
      if (outcome == Outcome.ABORTED) {
        rate.conflicted();
      }
      rate.finished();
      numbers.finish(transaction, outcome, time);
    }

    @Override
    public boolean settle(Interval transaction) {
      return numbers.settle(transaction);
    }

    @Override
    public boolean seal() {
      return numbers.seal();
    }
  }
}
