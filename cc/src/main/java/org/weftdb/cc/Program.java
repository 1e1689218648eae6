package org.weftdb.cc;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole transaction, handed over before it starts: instructions that work on an array of
 * variables, and the keys that each may touch. Execution begins at the first instruction and ends
 * past the last.
 */
public interface Program {
  /** Returns the instructions. */
  List<Instruction> instructions();

  /**
   * Returns all that the instructions may touch, in their order. Reading the root keyspace needs no
   * claim.
   */
  List<Claim> claims();

  /**
   * Runs an instruction and returns the index of the next. Any thread may call this, also for two
   * instructions at once, and again for one that it left half done. So it changes nothing but the
   * transaction and its outputs among the variables, which are a copy.
   *
   * @param checkStopped to be called in long loops, and on jumping back
   */
  int execute(
      int index, Transaction transaction, Runnable checkStopped, @Nullable Object[] variables);

  /** Runs the instructions one after another, ends the transaction, and returns the variables. */
  default @Nullable Object[] runIn(
      Transaction transaction, Runnable checkStopped, @Nullable Object[] initial) {
    try {
      @Nullable Object[] variables = initial.clone();
      for (int index = 0; index < instructions().size(); ) {
        index = execute(index, transaction, checkStopped, variables);
      }
      transaction.commit();
      return variables;
    } finally {
      transaction.rollback();
    }
  }

  /**
   * What is known about an instruction.
   *
   * @param inputs the variables that it reads
   * @param outputs the variables that it sets
   * @param jumps whether the next instruction may be another than the following one
   * @param draws whether it has an effect outside the transaction, such as drawing from a counter
   * @param lastChance the end of the outermost loop around it, or else its own index
   */
  record Instruction(BitSet inputs, BitSet outputs, boolean jumps, boolean draws, int lastChance) {}

  /**
   * Keys that an instruction may touch.
   *
   * @param instruction its index
   * @param keyspace where
   * @param prefix what the keys start with
   * @param wildcard whether it touches only some of them, which are not known yet
   * @param reads the {@link Columns} that it may read, besides existence
   * @param writes those that it may write
   */
  @SuppressWarnings("ArrayRecordComponent") // Claims are never compared.
  record Claim(
      int instruction,
      Keyspace keyspace,
      byte[] prefix,
      boolean wildcard,
      long reads,
      long writes) {}
}
