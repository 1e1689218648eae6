package org.weftdb.bench.tpcc;

import java.math.BigDecimal;
import java.util.SplittableRandom;

/** The random values of clauses 2.1.6 and 4.3.2. One seed always gives the same ones. */
final class Dice {
  private static final String[] SYLLABLES = {
    "BAR", "OUGHT", "ABLE", "PRI", "PRES", "ESE", "ANTI", "CALLY", "ATION", "EING"
  };
  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final String ORIGINAL = "ORIGINAL";

  /** Clause 2.1.6.1 wants the constants for names at load and at run 65 to 119 apart. */
  private static final int NAME_CONSTANT_GAP = 66;

  private final SplittableRandom random;
  private final Scale scale;
  private final int nameConstant;
  private final int customerConstant;
  private final int itemConstant;

  /** Makes one of a seed's independent streams, which all share NURand's constants. */
  Dice(long seed, int stream, Scale scale) {
    SplittableRandom shared = new SplittableRandom(seed);
    nameConstant = shared.nextInt(256 - NAME_CONSTANT_GAP);
    customerConstant = shared.nextInt(1024);
    itemConstant = shared.nextInt(8192);
    this.random = new SplittableRandom(shared.nextLong() + stream).split();
    this.scale = scale;
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /** Returns a decimal whose digits, without the point, lie between two numbers. */
  BigDecimal decimal(int least, int most, int scale) {
    return BigDecimal.valueOf(between(least, most), scale);
  }

  int customer() {
    return nuRand(1023, customerConstant, 1, scale.customers());
  }

  int item() {
    return nuRand(8191, itemConstant, 1, scale.items());
  }

  String lastNameToLoad() {
    return lastName(nuRand(255, nameConstant, 0, scale.names() - 1));
  }

  String lastNameToFind() {
    return lastName(nuRand(255, nameConstant + NAME_CONSTANT_GAP, 0, scale.names() - 1));
  }

  /** Returns some other warehouse, or the same if it is the only one. */
  int warehouseOtherThan(int home) {
    return scale.warehouses() == 1
        ? home
        : (home - 1 + between(1, scale.warehouses() - 1)) % scale.warehouses() + 1;
  }

  static String lastName(int number) {
    return SYLLABLES[number / 100] + SYLLABLES[number / 10 % 10] + SYLLABLES[number % 10];
  }

  String letters(int least, int most) {
    char[] letters = new char[between(least, most)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = LETTERS.charAt(random.nextInt(LETTERS.length()));
    }
    return new String(letters);
  }

  String digits(int count) {
    char[] digits = new char[count];
    for (int i = 0; i < count; i++) {
      digits[i] = (char) between('0', '9');
    }
    return new String(digits);
  }

  /** Returns the data of an item or of stock, which one time in ten says that it is original. */
  String brandData() {
    String data = letters(26, 50);
    if (!percent(10)) {
      return data;
    }
    int at = between(0, data.length() - ORIGINAL.length());
    return data.substring(0, at) + ORIGINAL + data.substring(at + ORIGINAL.length());
  }

  /** Returns the numbers from one to {@code count} in some order. */
  int[] permutation(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      int other = between(0, i);
      numbers[i] = numbers[other];
      numbers[other] = i + 1;
    }
    return numbers;
  }

  private int nuRand(int a, int constant, int least, int most) {
    return ((between(0, a) | between(least, most)) + constant) % (most - least + 1) + least;
  }
}
