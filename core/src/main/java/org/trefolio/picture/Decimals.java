package org.trefolio.picture;

import java.math.BigDecimal;

/** Numbers as picture files want them, in any locale. */
final class Decimals {
  private static final int PLACES = 3;
  private static final double SCALE = 1000;

  private Decimals() {}

  static String decimal(double number) {
    return BigDecimal.valueOf(Math.round(number * SCALE), PLACES)
        .stripTrailingZeros()
        .toPlainString();
  }
}
