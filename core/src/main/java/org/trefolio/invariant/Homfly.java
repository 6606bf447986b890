package org.trefolio.invariant;

import java.util.List;
import java.util.Optional;
import org.trefolio.Budget;
import org.trefolio.diagram.Diagram;
import org.trefolio.invariant.Polynomial.Term;
import org.trefolio.invariant.SweepPlan.Step;

/**
 * The HOMFLY-PT polynomial of a knot or link: a·P(+) - a^-1·P(-) = z·P(0), and 1 for the unknot.
 *
 * <p>A sweep writes the tangle inside a growing disc as a sum of {@link LayeredTangle}s, one for
 * each way of pairing the points where strands enter with those where they leave. A boundary of 2n
 * points has at most n! states. The weights are in x = a² and y = a·z.
 */
public final class Homfly {
  private static final int SWAP_COST = 20;

  private final Diagram link;
  private final Step lastStep;
  private final Budget budget;

  /** When each dart came to the rim. In a state, the strand that entered earlier lies higher. */
  private final int[] age;

  private final byte[] pointOfPlace = new byte[SweepPlan.WIDEST];
  private final byte[] result = new byte[SweepPlan.WIDEST];

  private Homfly(Diagram link, List<Step> plan, Budget budget) {
    this.link = link;
    this.budget = budget;
    lastStep = plan.get(plan.size() - 1);
    age = new int[link.darts()];
    int time = 0;
    for (Step step : plan) {
      for (int place = step.start; place < step.start + step.degree; place++) {
        age[step.rim[place]] = time++;
      }
    }
  }

  public static Optional<Polynomial> of(Diagram link) {
    return of(link, Budget.DEFAULT_STEPS);
  }

  /**
   * The polynomial in the diagram's own orientation, or nothing if it takes more steps than these.
   *
   * @throws org.trefolio.InvalidInputException if the diagram is not a knot or link
   */
  public static Optional<Polynomial> of(Diagram link, long steps) {
    Diagram smooth = Links.require(link, "the HOMFLY-PT polynomial");
    return Budget.attempt(steps, budget -> compute(smooth, budget));
  }

  /** The polynomial of the mirror image. */
  public static Polynomial mirror(Polynomial homfly) {
    return homfly.inverted().map(term -> term.z() % 2 == 0 ? term : term.negate());
  }

  static Polynomial compute(Diagram link, Budget budget) {
    List<Step> plan = SweepPlan.of(link, budget);
    return States.sweep(plan, budget, new Homfly(link, plan, budget)::take)
        .toPolynomial(
            Polynomial.Variables.A_Z, (value, x, y) -> new Term(value, 2 * (2 * x + y), y));
  }

  /** A state lists the entry and exit of each strand, from the top layer down. */
  private void take(Step step, byte[] state, Weight weight, States next) {
    LayeredTangle tangle = new LayeredTangle(step.rim.length / 2);
    for (int i = 0; i < step.widthBefore(); i += 2) {
      tangle.insert(i / 2, step.placeOf(state[i]), step.placeOf(state[i + 1]));
    }
    int first = step.start;
    if (step.degree == 2) {
      insert(tangle, 0, step, first, first + 1);
    } else {
      // The new strands cross no old one. Put the one that is joined first beside its partner.
      int over = link.isOver(step.rim[first]) ? 0 : 1;
      int layer = first == 0 ? 0 : tangle.layerOf(first - 1) + 1 - over;
      insert(tangle, layer, step, first + over, first + over + 2);
      insert(tangle, layer + 1, step, first + 1 - over, first + 3 - over);
    }
    join(step, 0, tangle, weight, next);
  }

  private void insert(LayeredTangle tangle, int layer, Step step, int one, int other) {
    boolean leaves = link.isOutgoing(step.rim[one]);
    tangle.insert(layer, leaves ? other : one, leaves ? one : other);
  }

  /**
   * Makes the remaining joins. Each recursion has fewer crossings, so the width bounds the depth.
   */
  @SuppressWarnings("ReferenceEquality") // The last step is known by identity.
  private void join(Step step, int done, LayeredTangle tangle, Weight start, States next) {
    Weight weight = start;
    for (int i = done; i < step.joins.length; i += 2) {
      int fixed = tangle.layerOf(step.joins[i]);
      int moving = tangle.layerOf(step.joins[i + 1]);
      while (Math.abs(fixed - moving) > 1) {
        int target = moving + Integer.signum(fixed - moving);
        weight = swap(step, i, tangle, Math.min(moving, target), weight, next);
        moving = target;
      }
      tangle.join(fixed, moving, step.joins[i]);
      if (fixed == moving && !(step == lastStep && i + 2 == step.joins.length)) {
        weight = Weight.sum(weight.times(1, 1, -1), weight.times(-1, 0, -1));
      }
    }
    for (int sorted = 1; sorted < tangle.layers(); sorted++) {
      for (int upper = sorted - 1; upper >= 0 && isNewer(step, tangle, upper); upper--) {
        weight = swap(step, step.joins.length, tangle, upper, weight, next);
      }
    }
    next.add(boundary(step, tangle), weight);
  }

  private boolean isNewer(Step step, LayeredTangle tangle, int upper) {
    return age[step.rim[tangle.entry(upper)]] > age[step.rim[tangle.entry(upper + 1)]];
  }

  /**
   * Exchanges two neighbouring layers. Where they cross, the skein relation leaves a second term.
   */
  private Weight swap(
      Step step, int done, LayeredTangle tangle, int upper, Weight weight, States next) {
    budget.spend(SWAP_COST);
    int sign = tangle.crossingSign(upper);
    if (sign != 0) {
      join(step, done, tangle.smoothed(upper), weight.times(sign, sign > 0 ? -1 : 0, 1), next);
    }
    tangle.swap(upper);
    return sign == 0 ? weight : weight.times(1, -sign, 0);
  }

  private byte[] boundary(Step step, LayeredTangle tangle) {
    for (int point = 0; point < step.kept.length; point++) {
      pointOfPlace[step.kept[point]] = (byte) point;
    }
    for (int layer = 0; layer < tangle.layers(); layer++) {
      result[2 * layer] = pointOfPlace[tangle.entry(layer)];
      result[2 * layer + 1] = pointOfPlace[tangle.exit(layer)];
    }
    return result;
  }
}
