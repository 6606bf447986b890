package org.trefolio.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trefolio.ContentId;

/**
 * The canonical name of a diagram. Two diagrams have the same key exactly when they are equal on
 * the sphere after renaming, reversing edges, dropping vertices of degree 2, reordering split
 * pieces, or turning the whole picture over.
 *
 * <p>Keys are a stored format, specified in {@code docs/formats.md}. The cost is linear for most
 * diagrams, and O(n log² n) at worst.
 */
public final class Key implements Comparable<Key> {
  /** What the text of every key starts with; the digit is the format version. */
  public static final String PREFIX = "k1";

  private final String text;

  private Key(String text) {
    this.text = text;
  }

  public static Key of(Diagram diagram) {
    List<PieceView> front = new ArrayList<>();
    List<PieceView> back = new ArrayList<>();
    for (Diagram piece : Pieces.of(Smoothing.of(diagram)).diagrams()) {
      Faces faces = Faces.of(piece);
      front.add(new PieceView(piece, faces, false));
      back.add(new PieceView(piece, faces, true));
    }
    int lead = Long.compare(greatestSignature(front), greatestSignature(back));
    int[][] codes = codes(lead >= 0 ? front : back);
    if (lead == 0) {
      int[][] turned = codes(back);
      if (Arrays.compare(turned, codes, Arrays::compare) < 0) {
        codes = turned;
      }
    }
    return new Key(KeyText.write(codes));
  }

  /**
   * The key of the diagram that a key's text spells.
   *
   * @throws org.trefolio.InvalidInputException if the text spells no diagram
   */
  public static Key parse(String text) {
    return of(KeyText.read(text));
  }

  private static long greatestSignature(List<PieceView> pieces) {
    long greatest = 0;
    for (PieceView piece : pieces) {
      greatest = Math.max(greatest, piece.greatestSignature());
    }
    return greatest;
  }

  private static int[][] codes(List<PieceView> pieces) {
    int[][] codes = new int[pieces.size()][];
    Arrays.setAll(codes, piece -> PieceCode.of(pieces.get(piece)));
    Arrays.sort(codes, Arrays::compare);
    return codes;
  }

  /** Letters, digits and full stops, starting with {@link #PREFIX}. */
  public String text() {
    return text;
  }

  /** A short name of fixed length that depends on the key alone: {@code D-} and 24 hex digits. */
  public String id() {
    return ContentId.of("D", text);
  }

  /** The diagram in its canonical numbering. */
  public Diagram diagram() {
    return KeyText.read(text);
  }

  /** Shorter keys first, then by text. For one abstract graph that is fewer crossings first. */
  @Override
  public int compareTo(Key other) {
    int byLength = Integer.compare(KeyText.numbers(text), KeyText.numbers(other.text));
    return byLength != 0 ? byLength : text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
