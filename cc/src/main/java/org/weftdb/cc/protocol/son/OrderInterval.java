package org.weftdb.cc.protocol.son;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;

/** A transaction under SON: the numbers that it may still take. */
final class OrderInterval extends Participant {
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** It follows this number. Once it has finished, this is its place in the order. */
  long lower;

  /** It precedes this number. */
  long upper = UNBOUNDED;

  /** What set each bound. The lower has no cause while it comes from the order in time. */
  @Nullable Dependency lowerCause;

  @Nullable Dependency upperCause;

  boolean finished;

  OrderInterval(Start start, Mode mode, long horizon, long lower) {
    super(start, mode, horizon);
    this.lower = lower;
  }

  void follow(long number, Dependency why) {
    if (number > lower) {
      lower = number;
      lowerCause = why;
    }
  }

  /** Explains that it has to follow {@code number} for {@code cause}, and so has no room. */
  Refusal empty(long number, @Nullable Dependency cause) {
    Dependency bound = Objects.requireNonNull(upperCause);
    return new Refusal(
        "the interval ("
            + number
            + ", "
            + upper
            + ") of transaction "
            + id()
            + " is empty. Its upper bound: "
            + bound
            + ". Its lower bound: "
            + (cause == null ? "it follows the transactions that had finished earlier" : cause),
        bound);
  }
}
