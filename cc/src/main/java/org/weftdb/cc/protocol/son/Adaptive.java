package org.weftdb.cc.protocol.son;

import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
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
  private static final class Switching extends OrderNumbers {
    private final ConflictRate rate = new ConflictRate();

    Switching(Settings settings) {
      super(settings);
    }

    @Override
    public OrderInterval begin(Start start, @Nullable OrderInterval previous) {
      rate.began();
      return super.begin(start, previous);
    }

    @Override
    Participant.Mode writerMode() {
      return rate.isHigh() ? super.writerMode() : Participant.Mode.LOCKING;
    }

    @Override
    public void waited(OrderInterval transaction) {
      rate.conflicted();
    }

    @Override
    public void finish(OrderInterval transaction, Outcome outcome, long time) {
      if (outcome == Outcome.ABORTED) {
        rate.conflicted();
      }
      rate.finished();
      super.finish(transaction, outcome, time);
    }
  }
}
