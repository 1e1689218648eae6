package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Searches for a serial order that explains a history: run one after another on a plain map, each
 * transaction sees what it saw, and the committed ones leave the final rows. Transactions that did
 * not commit need a place too, and leave nothing.
 */
public final class Oracle {
  /** The order in time that strict serializability respects. */
  public static final BiPredicate<Attempt, Attempt> REAL_TIME = (a, b) -> a.endedAt < b.beganAt;

  private record State(BitSet placed, Map<Integer, List<Long>> rows) {}

  private final History history;
  private final BiPredicate<Attempt, Attempt> mustPrecede;
  private final Set<State> deadEnds = new HashSet<>();

  private Oracle(History history, BiPredicate<Attempt, Attempt> mustPrecede) {
    this.history = history;
    this.mustPrecede = mustPrecede;
  }

  /** Whether some order that respects {@code mustPrecede} explains the history. */
  public static boolean explains(History history, BiPredicate<Attempt, Attempt> mustPrecede) {
    NavigableMap<Integer, List<Long>> rows = new TreeMap<>();
    history.scenario().keys().forEach(key -> rows.put(key, rowOf(0)));
    return new Oracle(history, mustPrecede).search(new BitSet(), rows);
  }

  private boolean search(BitSet placed, NavigableMap<Integer, List<Long>> rows) {
    List<Attempt> attempts = history.attempts();
    if (placed.cardinality() == attempts.size()) {
      return history.finalRows() == null || history.finalRows().equals(rows);
    }
    if (!deadEnds.add(new State(placed, rows))) {
      return false;
    }
    for (int i = placed.nextClearBit(0); i < attempts.size(); i = placed.nextClearBit(i + 1)) {
      Attempt attempt = attempts.get(i);
      NavigableMap<Integer, List<Long>> after =
          isReady(attempt, placed) ? replay(attempt, rows) : null;
      BitSet more = (BitSet) placed.clone();
      more.set(i);
      if (after != null && search(more, attempt.end == Attempt.End.COMMITTED ? after : rows)) {
        return true;
      }
    }
    return false;
  }

  private boolean isReady(Attempt attempt, BitSet placed) {
    List<Attempt> attempts = history.attempts();
    for (int i = placed.nextClearBit(0); i < attempts.size(); i = placed.nextClearBit(i + 1)) {
      if (attempts.get(i) != attempt && mustPrecede.test(attempts.get(i), attempt)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the rows after a transaction, or null if it would not see what it saw. */
  private static NavigableMap<Integer, List<Long>> replay(
      Attempt attempt, NavigableMap<Integer, List<Long>> before) {
    NavigableMap<Integer, List<Long>> rows = new TreeMap<>(before);
    NavigableMap<Integer, List<Long>> saved = null;
    for (Attempt.Seen seen : attempt.steps) {
      if (seen.op().kind() == Op.Kind.SAVEPOINT) {
        saved = new TreeMap<>(rows);
      } else if (seen.op().kind() == Op.Kind.UNDO && saved != null) {
        rows = new TreeMap<>(saved);
      } else if (!Objects.equals(apply(seen.op(), rows), seen.result())) {
        return null;
      }
    }
    return rows;
  }

  private static Object apply(Op op, NavigableMap<Integer, List<Long>> rows) {
    List<Long> row = rows.get(op.key());
    return switch (op.kind()) {
      case READ -> row == null ? null : project(row, op);
      case SCAN -> scan(op, rows);
      case PUT -> {
        rows.put(op.key(), rowOf(op.value()));
        yield null;
      }
      case INSERT -> rows.putIfAbsent(op.key(), rowOf(op.value())) == null;
      case UPDATE, ADD -> rows.computeIfPresent(op.key(), (key, old) -> changed(old, op)) != null;
      case DELETE -> rows.remove(op.key()) != null;
      default -> null;
    };
  }

  private static Object scan(Op op, NavigableMap<Integer, List<Long>> rows) {
    NavigableMap<Integer, List<Long>> range = rows.subMap(op.key(), true, op.scan().last(), true);
    return (op.scan().descending() ? range.descendingMap() : range)
        .entrySet().stream()
            .limit(op.scan().limit())
            .map(entry -> Map.entry(entry.getKey(), project(entry.getValue(), op)))
            .toList();
  }

  private static List<Long> changed(List<Long> row, Op op) {
    List<Long> result = new ArrayList<>(row);
    for (int column : op.positions()) {
      result.set(column, op.value() + (op.kind() == Op.Kind.ADD ? row.get(column) : 0));
    }
    return result;
  }

  private static List<Long> project(List<Long> row, Op op) {
    return IntStream.of(op.positions()).mapToObj(row::get).toList();
  }

  private static List<Long> rowOf(long value) {
    return Collections.nCopies(Op.COLUMNS.length(), value);
  }
}
