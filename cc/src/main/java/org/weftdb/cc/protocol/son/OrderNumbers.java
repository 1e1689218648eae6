package org.weftdb.cc.protocol.son;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Settings;
import org.weftdb.cc.spi.Dependency;
import org.weftdb.cc.spi.Overwrite;
import org.weftdb.cc.spi.Participant;
import org.weftdb.cc.spi.Protocol;
import org.weftdb.cc.spi.Refusal;
import org.weftdb.cc.spi.Start;

/** Serializability order numbers. */
class OrderNumbers implements Protocol<OrderInterval> {
  /** The distance between unbounded commits. */
  private static final long GAP = 1 << 20;

  /** How far below its upper bound a bounded commit goes, where there is room. */
  private static final long STEP = 1 << 12;

  /** With this many unsettled, new transactions follow real time, which lets the floor rise. */
  private static final int MOST_UNSETTLED = 1024;

  private final Settings settings;

  /** The open transactions that have an upper bound. */
  private final List<OrderInterval> bounded = new ArrayList<>();

  private long highest;

  /** Every transaction follows this number. */
  private long floor;

  /** Every commit from now on follows this number: that of the last snapshot or seal. */
  private long commitFloor;

  private int open;

  OrderNumbers(Settings settings) {
    this.settings = settings;
  }

  @Override
  public OrderInterval begin(Start start, @Nullable OrderInterval previous) {
    if (open++ == 0 && start.unsettled() == 0) {
      // Nothing holds a number, so they can start again and never run out.
      highest = 0;
      floor = 0;
      commitFloor = 0;
    }
    if (start.readOnly() && settings.versions() == Settings.Versions.MULTI && !isAWriterBounded()) {
      commitFloor = highest;
      return new OrderInterval(start, Participant.Mode.SNAPSHOT, start.time(), highest);
    }
    Participant.Mode mode = start.readOnly() ? Participant.Mode.OPTIMISTIC : writerMode();
    if (settings.order() == Settings.Order.REALTIME || start.unsettled() >= MOST_UNSETTLED) {
      return new OrderInterval(start, mode, start.time(), highest);
    }
    boolean chained = settings.order() == Settings.Order.CONNECTION && previous != null;
    long lower = chained ? Math.min(Objects.requireNonNull(previous).lower, highest) : 0;
    return new OrderInterval(start, mode, 0, lower);
  }

  @Override
  public boolean sees(OrderInterval reader, OrderInterval writer, Dependency why) {
    if (writer.lower < reader.upper) {
      reader.follow(writer.lower, why);
      return true;
    }
    if (settings.versions() == Settings.Versions.SINGLE) {
      throw cannotSee(reader, writer, why);
    }
    return false;
  }

  @Override
  public Refusal cannotSee(OrderInterval reader, OrderInterval writer, Dependency why) {
    return reader.empty(writer.lower, why);
  }

  @Override
  public void commit(
      OrderInterval writer, List<Overwrite<OrderInterval>> overwrites, boolean blind) {
    writer.lower = writer.upper == OrderInterval.UNBOUNDED ? nextNumber() : fit(writer, overwrites);
    for (Overwrite<OrderInterval> overwrite : overwrites) {
      for (Overwrite.Rival<OrderInterval> reader : overwrite.readers()) {
        bound(reader.transaction(), writer.lower, reader.why());
      }
    }
  }

  @Override
  public void finish(OrderInterval transaction, Outcome outcome, long time) {
    open--;
    if (transaction.upper != OrderInterval.UNBOUNDED) {
      bounded.remove(transaction);
    }
    transaction.lower = Math.max(transaction.lower, floor);
    transaction.finished = true;
  }

  @Override
  public boolean settle(OrderInterval transaction) {
    for (int i = 0; i < bounded.size(); i++) {
      OrderInterval other = bounded.get(i);
      if (transaction.lower >= (other.isReadOnly() ? other.upper : other.upper - 1)) {
        return false;
      }
    }
    floor = Math.max(floor, transaction.lower);
    return true;
  }

  @Override
  public boolean seal() {
    commitFloor = highest;
    return true;
  }

  /** Returns the mode of a writer that begins now. */
  Participant.Mode writerMode() {
    return Participant.Mode.withoutReadLocks(settings);
  }

  /** Whether a writer that can still commit has an upper bound. */
  private boolean isAWriterBounded() {
    for (int i = 0; i < bounded.size(); i++) {
      if (!bounded.get(i).isReadOnly() && bounded.get(i).upper > commitFloor) {
        return true;
      }
    }
    return false;
  }

  private long nextNumber() {
    highest = Math.addExact(highest, GAP);
    return highest;
  }

  /** Returns a number below the writer's upper bound and above all that it overwrites. */
  private long fit(OrderInterval writer, List<Overwrite<OrderInterval>> overwrites) {
    long lower = Math.max(writer.lower, Math.max(floor, commitFloor));
    Dependency cause = lower == writer.lower ? writer.lowerCause : null;
    for (Overwrite<OrderInterval> overwrite : overwrites) {
      for (List<Overwrite.Rival<OrderInterval>> rivals :
          List.of(overwrite.writers(), overwrite.readers())) {
        for (Overwrite.Rival<OrderInterval> rival : rivals) {
          if (rival.transaction().lower > lower) {
            lower = rival.transaction().lower;
            cause = rival.why();
          }
        }
      }
    }
    if (writer.upper - lower < 2) {
      throw writer.empty(lower, cause);
    }
    return writer.upper - Math.min(STEP, (writer.upper - lower) / 2);
  }

  private void bound(OrderInterval reader, long number, Dependency why) {
    if (!reader.finished && number < reader.upper) {
      if (reader.upper == OrderInterval.UNBOUNDED) {
        bounded.add(reader);
      }
      reader.upper = number;
      reader.upperCause = why;
    }
  }
}
