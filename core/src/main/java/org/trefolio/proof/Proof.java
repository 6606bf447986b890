package org.trefolio.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trefolio.InvalidInputException;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;

/**
 * A claim that two diagrams are isotopic, with the moves that lead from one to the other.
 *
 * @param rigid whether the claim is of rigid isotopy, which forbids R5' above degree 3
 */
public record Proof(Diagram from, Diagram to, boolean rigid, List<Step> steps) {
  /**
   * A move and the diagram whose darts it names.
   *
   * @param backward whether the proof runs against the move, and so arrives at {@code diagram}
   */
  public record Step(Diagram diagram, Move move, boolean backward) {
    /** What the move makes of its diagram. In a backward step that is where the step starts. */
    public Diagram result(boolean rigid) {
      return Replay.apply(diagram, move, rigid);
    }
  }

  /**
   * Why a proof is not valid.
   *
   * @param step the step that fails, from 1; one more than the last if it ends in the wrong place
   */
  public record Flaw(int step, String cause) {}

  public Proof {
    steps = List.copyOf(steps);
  }

  /**
   * Reads a proof, valid or not.
   *
   * @throws InvalidInputException if the text is not in the format of {@link #toJson}
   */
  public static Proof fromJson(String text) {
    return ProofJson.read(text);
  }

  /** The proof as a JSON document, specified in {@code docs/isotopy.md}. */
  public String toJson() {
    return ProofJson.write(this);
  }

  /** Replays the moves. Empty means that the proof is valid. */
  public Optional<Flaw> check() {
    Key current = Key.of(from);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Key before = Key.of(step.diagram);
      Key after;
      try {
        after = Key.of(Replay.apply(step.diagram, step.move, rigid));
      } catch (InvalidInputException e) {
        return Optional.of(new Flaw(i + 1, String.valueOf(e.getMessage())));
      }
      if (!current.equals(step.backward ? after : before)) {
        return Optional.of(new Flaw(i + 1, "it does not start from the diagram reached so far"));
      }
      current = step.backward ? before : after;
    }
    return current.equals(Key.of(to))
        ? Optional.empty()
        : Optional.of(new Flaw(steps.size() + 1, "the moves do not end at the second diagram"));
  }

  /** The diagrams along a valid proof: the first, and then the one after each step. */
  public List<Diagram> diagrams() {
    List<Diagram> diagrams = new ArrayList<>(List.of(from));
    for (Step step : steps) {
      diagrams.add(step.backward ? step.diagram : step.result(rigid));
    }
    return diagrams;
  }

  /** The same proof from its end to its start. */
  public Proof reversed() {
    List<Step> back = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      back.add(new Step(steps.get(i).diagram, steps.get(i).move, !steps.get(i).backward));
    }
    return new Proof(to, from, rigid, back);
  }

  /** This proof, and then one that starts where it ends. */
  public Proof then(Proof next) {
    List<Step> all = new ArrayList<>(steps);
    all.addAll(next.steps);
    return new Proof(from, next.to, rigid && next.rigid, all);
  }
}
