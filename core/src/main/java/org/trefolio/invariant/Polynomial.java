package org.trefolio.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An exact Laurent polynomial, the value of an invariant. It prints in rising powers, and equal
 * polynomials print alike: {@code t + t^3 - t^4}, {@code t^(1/2)}, {@code 2*a^-2*z^2}.
 *
 * @param terms the terms by rising power of z, then of the first variable; none is zero
 */
public record Polynomial(Variables variables, List<Term> terms) {
  /** What a polynomial is written in. */
  public enum Variables {
    /** For Jones and Alexander, where powers may be halves. */
    T("t"),
    /** For Yamada. */
    A("A"),
    /** For HOMFLY-PT. */
    A_Z("a");

    final String first;

    Variables(String first) {
      this.first = first;
    }
  }

  /**
   * One term.
   *
   * @param halves twice the power of the first variable
   * @param z the power of z, or 0 where there is no z
   */
  public record Term(BigInteger coefficient, int halves, int z) {
    Term negate() {
      return new Term(coefficient.negate(), halves, z);
    }
  }

  private static final Comparator<Term> RISING =
      (one, other) ->
          one.z != other.z
              ? Integer.compare(one.z, other.z)
              : Integer.compare(one.halves, other.halves);

  /** Takes terms in any order, and adds up those of one power. */
  public Polynomial {
    List<Term> sorted = new ArrayList<>(terms);
    sorted.sort(RISING);
    List<Term> merged = new ArrayList<>(sorted.size());
    for (Term term : sorted) {
      Term sum = term;
      if (!merged.isEmpty() && RISING.compare(merged.get(merged.size() - 1), term) == 0) {
        BigInteger earlier = merged.remove(merged.size() - 1).coefficient;
        sum = new Term(earlier.add(term.coefficient), term.halves, term.z);
      }
      if (sum.coefficient.signum() != 0) {
        merged.add(sum);
      }
    }
    terms = List.copyOf(merged);
  }

  /**
   * Reads a polynomial as people type it: terms in any order, {@code ^} or {@code **}, with or
   * without {@code *}, quotients such as {@code 2/t^3}, and {@code q} for {@code t}.
   *
   * @throws org.trefolio.InvalidInputException if the text is no polynomial in these variables
   */
  public static Polynomial parse(String text, Variables variables) {
    return PolynomialText.read(text, variables);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Polynomial negate() {
    return map(Term::negate);
  }

  Polynomial map(UnaryOperator<Term> change) {
    List<Term> changed = new ArrayList<>(terms);
    changed.replaceAll(change);
    return new Polynomial(variables, changed);
  }

  /** The polynomial with the first variable replaced by its inverse. */
  Polynomial inverted() {
    return map(term -> new Term(term.coefficient, -term.halves, term.z));
  }

  @Override
  public String toString() {
    return PolynomialText.write(this);
  }
}
