package org.weftdb.cc.protocol.dataflow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Keyspace;
import org.weftdb.cc.Program;
import org.weftdb.cc.Transaction;

/** A program put together by hand, over a keyspace whose keys are one byte and rows one number. */
final class Script implements Program {
  /** An instruction's work. It returns how far to jump, or 1 to go on. */
  interface Body {
    int run(Transaction transaction, Object[] variables);
  }

  private final Keyspace table;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();

  Script(Keyspace table) {
    this.table = table;
  }

  static long read(Transaction transaction, Keyspace table, long key) {
    Object[] row = transaction.get(table, new byte[] {(byte) key}, Columns.ALL);
    return row == null ? 0 : (Long) row[0];
  }

  /** Reads a key into a variable. */
  Script read(int key, int variable) {
    claim(new byte[] {(byte) key}, false);
    return add(-1, variable, false, (t, v) -> set(v, variable, read(t, table, key)));
  }

  /** Writes a function of a variable to a key. */
  Script write(int key, int variable, LongUnaryOperator value) {
    claim(new byte[] {(byte) key}, true);
    return add(variable, -1, false, (t, v) -> put(t, key, value.applyAsLong((Long) v[variable])));
  }

  /** Adds to the key that a variable holds, under a wildcard. */
  Script addAt(int variable, long amount) {
    claim(new byte[0], true);
    return add(
        variable,
        -1,
        false,
        (t, v) -> put(t, (Long) v[variable], read(t, table, (Long) v[variable]) + amount));
  }

  /** Jumps by {@code distance} unless a variable passes a test. Jumping back closes a loop. */
  Script jumpUnless(int variable, LongPredicate test, int distance) {
    add(variable, -1, true, (t, v) -> test.test((Long) v[variable]) ? 1 : distance);
    int end = instructions.size() - 1;
    for (int i = end + distance; i < end; i++) {
      Instruction old = instructions.get(i);
      instructions.set(i, new Instruction(old.inputs(), old.outputs(), old.jumps(), false, end));
    }
    return this;
  }

  /** Has the last instruction do something first, and after its work. */
  Script around(Runnable before, Runnable after) {
    Body body = bodies.remove(bodies.size() - 1);
    bodies.add(
        (t, v) -> {
          before.run();
          int distance = body.run(t, v);
          after.run();
          return distance;
        });
    return this;
  }

  /** Drops the claims made so far. */
  Script unclaimed() {
    claims.clear();
    return this;
  }

  @Override
  public List<Instruction> instructions() {
    return instructions;
  }

  @Override
  public List<Claim> claims() {
    return claims;
  }

  @Override
  public int execute(int index, Transaction transaction, Runnable check, Object[] variables) {
    check.run();
    return index + bodies.get(index).run(transaction, variables);
  }

  private void claim(byte[] prefix, boolean writes) {
    claims.add(
        new Claim(
            bodies.size(),
            table,
            prefix,
            prefix.length == 0,
            Columns.ALL,
            writes ? Columns.ALL : 0));
  }

  private Script add(int input, int output, boolean jumps, Body body) {
    instructions.add(new Instruction(bit(input), bit(output), jumps, false, bodies.size()));
    bodies.add(body);
    return this;
  }

  private int put(Transaction transaction, long key, long value) {
    transaction.put(table, new byte[] {(byte) key}, new Object[] {value});
    return 1;
  }

  private static int set(Object[] variables, int variable, long value) {
    variables[variable] = value;
    return 1;
  }

  private static BitSet bit(int position) {
    return BitSet.valueOf(new long[] {position < 0 ? 0 : 1L << position});
  }
}
