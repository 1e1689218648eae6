package org.weftdb.cc.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.weftdb.cc.Conflict;

/** Takes one client through its steps and writes down what it sees. An abort skips the rest. */
final class Actor {
  final List<Attempt> attempts = new ArrayList<>();

  private final int client;
  private final Iterator<Op> steps;
  private final Terminal terminal;
  private final AtomicLong clock;
  private Attempt attempt;

  private Actor(int client, List<Op> steps, Terminal terminal, AtomicLong clock) {
    this.client = client;
    this.steps = steps.iterator();
    this.terminal = terminal;
    this.clock = clock;
  }

  /** Sets the table up for a scenario, and returns an actor for each of its clients. */
  static List<Actor> cast(Scenario scenario, IntFunction<Terminal> terminals) {
    terminals.apply(0).reset(scenario.keys());
    AtomicLong clock = new AtomicLong();
    List<Actor> actors = new ArrayList<>();
    for (List<Op> steps : scenario.clients()) {
      actors.add(new Actor(actors.size(), steps, terminals.apply(actors.size()), clock));
    }
    return actors;
  }

  static History historyOf(Scenario scenario, List<Actor> actors) {
    List<Attempt> attempts = actors.stream().flatMap(actor -> actor.attempts.stream()).toList();
    return new History(scenario, attempts, actors.get(0).terminal.readAll());
  }

  boolean hasNext() {
    return steps.hasNext();
  }

  void step() {
    Op op = steps.next();
    if (attempt == null) {
      attempt = new Attempt(client, op.kind() == Op.Kind.READONLY, clock.incrementAndGet());
      attempts.add(attempt);
      attempt.id = terminal.begin(attempt.readOnly);
    }
    try {
      Object result = terminal.perform(op);
      attempt.steps.add(new Attempt.Seen(op, result, clock.incrementAndGet()));
      if (op.kind().endsTransaction()) {
        end(op.kind() == Op.Kind.COMMIT ? Attempt.End.COMMITTED : Attempt.End.ROLLED_BACK);
      }
    } catch (Conflict conflict) {
      attempt.explanation = conflict.getMessage();
      end(Attempt.End.ABORTED);
      while (!op.kind().endsTransaction()) {
        op = steps.next();
      }
    }
  }

  private void end(Attempt.End end) {
    attempt.end = end;
    attempt.endedAt = clock.incrementAndGet();
    attempt = null;
  }
}
