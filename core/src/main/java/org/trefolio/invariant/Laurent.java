package org.trefolio.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trefolio.invariant.Polynomial.Term;

/** An immutable Laurent polynomial in t, with the ring operations that a determinant needs. */
final class Laurent {
  static final Laurent ZERO = new Laurent(0, new BigInteger[0]);
  static final Laurent ONE = monomial(1, 0);

  private final int low;

  /** By rising power. Neither the first nor the last is zero. */
  private final BigInteger[] coefficients;

  private Laurent(int low, BigInteger[] coefficients) {
    int start = 0;
    int end = coefficients.length;
    while (start < end && coefficients[start].signum() == 0) {
      start++;
    }
    while (start < end && coefficients[end - 1].signum() == 0) {
      end--;
    }
    this.low = low + start;
    this.coefficients = Arrays.copyOfRange(coefficients, start, end);
  }

  static Laurent monomial(int coefficient, int power) {
    return new Laurent(power, new BigInteger[] {BigInteger.valueOf(coefficient)});
  }

  boolean isZero() {
    return coefficients.length == 0;
  }

  /** Whether this is plus or minus a power of t. */
  boolean isUnit() {
    return coefficients.length == 1 && coefficients[0].abs().equals(BigInteger.ONE);
  }

  int length() {
    return coefficients.length;
  }

  Laurent times(Laurent other) {
    return ZERO.plusProduct(1, this, other);
  }

  /** This plus {@code sign * one * other}. */
  Laurent plusProduct(int sign, Laurent one, Laurent other) {
    if (one.isZero() || other.isZero()) {
      return this;
    }
    int productLow = one.low + other.low;
    int productEnd = productLow + one.length() + other.length() - 1;
    int start = isZero() ? productLow : Math.min(low, productLow);
    int end = isZero() ? productEnd : Math.max(low + length(), productEnd);
    BigInteger[] sum = new BigInteger[end - start];
    Arrays.fill(sum, BigInteger.ZERO);
    System.arraycopy(coefficients, 0, sum, isZero() ? 0 : low - start, length());
    for (int i = 0; i < one.length(); i++) {
      BigInteger factor = sign < 0 ? one.coefficients[i].negate() : one.coefficients[i];
      addMultiple(sum, productLow - start + i, factor, other);
    }
    return new Laurent(start, sum);
  }

  /** The quotient by a polynomial that divides this one. */
  Laurent dividedBy(Laurent divisor) {
    if (isZero()) {
      return this;
    }
    BigInteger[] rest = coefficients.clone();
    BigInteger[] quotient = new BigInteger[length() - divisor.length() + 1];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = rest[i].divide(divisor.coefficients[0]);
      addMultiple(rest, i, quotient[i].negate(), divisor);
    }
    return new Laurent(low - divisor.low, quotient);
  }

  private static void addMultiple(BigInteger[] sum, int at, BigInteger factor, Laurent other) {
    for (int j = 0; j < other.length(); j++) {
      sum[at + j] = sum[at + j].add(factor.multiply(other.coefficients[j]));
    }
  }

  /** This polynomial times the power of t, whole or half, that centres it on t^0. */
  Polynomial centred() {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < length(); i++) {
      terms.add(new Term(coefficients[i], 2 * i - (length() - 1), 0));
    }
    return new Polynomial(Polynomial.Variables.T, terms);
  }
}
