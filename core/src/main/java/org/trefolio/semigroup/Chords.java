package org.trefolio.semigroup;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.trefolio.book.BookArc;
import org.trefolio.book.Letter;
import org.trefolio.book.ThreePageWord;

/**
 * A central word seen as chords of the spine, where one move does the work of a long chain of
 * relations. Any two pages are neighbours, so a chord can swing round the spine into another page
 * that has room for it. A point that is left with both chords in one page is no longer needed.
 * Vertices keep their letters.
 */
final class Chords {
  /** Points stand at even places, so that a new one fits between any two. */
  private record Chord(int page, int one, int other) {
    boolean crosses(int from, int to) {
      boolean shareAnEnd = one == from || one == to || other == from || other == to;
      return !shareAnEnd && ((one < from) == (one < to)) != ((other < from) == (other < to));
    }

    int endOpposite(int place) {
      return one + other - place;
    }
  }

  final ThreePageWord word;
  private final List<Chord> chords = new ArrayList<>();

  Chords(ThreePageWord word) {
    this.word = word;
    for (BookArc arc : word.arcs()) {
      chords.add(new Chord(arc.page(), 2 * arc.left(), 2 * arc.right()));
    }
  }

  /**
   * Tries one random move: a chord, or the part of it beyond a new point, swings to another page.
   * Returns these same chords if there is no room for it.
   *
   * @param mayGrow whether the word may become a letter longer
   */
  Chords moved(RandomGenerator random, boolean mayGrow) {
    Chord chord = chords.get(random.nextInt(chords.size()));
    int page = (chord.page + 1 + random.nextInt(2)) % Letter.PAGES;
    int tip = random.nextBoolean() ? chord.one : chord.other;
    int base = chord.endOpposite(tip);
    int hinge = random.nextInt(4) == 0 ? base : 2 * random.nextInt(word.length() + 1) - 1;
    if (isVertex(tip) || isVertex(hinge) || turnsAtVertex(base, tip, hinge)) {
      return this;
    }
    boolean grows = hinge != base && letter(tip).index() == page;
    if ((grows && !mayGrow)
        || !hasRoom(page, hinge, tip)
        || !hasRoom(chord.page, hinge, tip)
        || !hasRoom(chord.page, base, hinge)) {
      return this;
    }
    List<Chord> next = new ArrayList<>(chords);
    next.remove(chord);
    next.add(new Chord(page, hinge, tip));
    if (hinge != base) {
      next.add(new Chord(chord.page, base, hinge));
    }
    return straighten(next, tip) && straighten(next, hinge) ? new Chords(spell(next)) : this;
  }

  private Letter letter(int place) {
    return word.letters().get(place / 2);
  }

  private boolean isVertex(int place) {
    return place % 2 == 0 && letter(place).isVertex();
  }

  /** Whether moving the far end of a chord would take it to the other side of a vertex. */
  private boolean turnsAtVertex(int place, int oldEnd, int newEnd) {
    return isVertex(place) && (newEnd == place || (oldEnd < place) != (newEnd < place));
  }

  private boolean hasRoom(int page, int from, int to) {
    for (Chord chord : chords) {
      if (chord.page == page && chord.crosses(from, to)) {
        return false;
      }
    }
    return true;
  }

  /** Joins the two chords at a point if they share a page. False if that cannot be spelled. */
  private boolean straighten(List<Chord> all, int place) {
    List<Chord> here = all.stream().filter(c -> c.one == place || c.other == place).toList();
    if (here.get(0).page != here.get(1).page) {
      return true;
    }
    int one = here.get(0).endOpposite(place);
    int other = here.get(1).endOpposite(place);
    all.removeAll(here);
    all.add(new Chord(here.get(0).page, one, other));
    return one != other && !turnsAtVertex(one, place, other) && !turnsAtVertex(other, place, one);
  }

  private ThreePageWord spell(List<Chord> all) {
    // Indexed by one more than the place: the first chord found there, and then the letter.
    Chord[] waiting = new Chord[2 * word.length() + 1];
    Letter[] letters = new Letter[waiting.length];
    for (Chord chord : all) {
      for (int place : new int[] {chord.one, chord.other}) {
        Chord first = waiting[place + 1];
        waiting[place + 1] = chord;
        if (first != null && !isVertex(place)) {
          boolean opens = chord.endOpposite(place) > place;
          letters[place + 1] =
              Letter.between(first.page, first.endOpposite(place) > place, chord.page, opens);
        }
      }
    }
    List<Letter> spelled = new ArrayList<>();
    for (int place = -1; place + 1 < letters.length; place++) {
      if (isVertex(place) || letters[place + 1] != null) {
        spelled.add(isVertex(place) ? letter(place) : letters[place + 1]);
      }
    }
    return new ThreePageWord(spelled);
  }
}
