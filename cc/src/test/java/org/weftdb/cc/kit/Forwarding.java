package org.weftdb.cc.kit;

import java.util.List;
import java.util.function.Function;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.ProtocolProvider;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;

/** A protocol that passes every call on, for tests that watch one or break one. */
public class Forwarding<P extends Participant> implements Protocol<P> {
  private final Protocol<P> real;

  public Forwarding(Protocol<P> real) {
    this.real = real;
  }

  /** Returns a provider of what {@code wrapper} makes of another provider's protocols. */
  public static ProtocolProvider wrap(
      ProtocolProvider provider, Function<Protocol<?>, Protocol<?>> wrapper) {
    return new ProtocolProvider() {
      @Override
      public String name() {
        return provider.name();
      }

      @Override
      public Protocol<?> create(Settings settings) {
        return wrapper.apply(provider.create(settings));
      }
    };
  }

  @Override
  public P begin(Start start, P previous) {
    return real.begin(start, previous);
  }

  @Override
  public boolean sees(P reader, P writer, Dependency why) {
    return real.sees(reader, writer, why);
  }

  @Override
  public Refusal cannotSee(P reader, P writer, Dependency why) {
    return real.cannotSee(reader, writer, why);
  }

  @Override
  public void commit(P writer, List<Overwrite<P>> overwrites, boolean blind) {
    real.commit(writer, overwrites, blind);
  }

  @Override
  public boolean precedes(P committer, P other) {
    return real.precedes(committer, other);
  }

  @Override
  public void waited(P transaction) {
    real.waited(transaction);
  }

  @Override
  public void finish(P transaction, Outcome outcome, long time) {
    real.finish(transaction, outcome, time);
  }

  @Override
  public boolean seal() {
    return real.seal();
  }

  @Override
  public boolean settle(P transaction) {
    return real.settle(transaction);
  }
}
