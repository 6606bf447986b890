package org.trefolio.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random central words, made from the alphabet alone. */
public final class RandomWords {
  /** What stands before and after some letters to make a central word of them. */
  public record Context(ThreePageWord before, ThreePageWord after) {
    public ThreePageWord around(ThreePageWord middle) {
      return before.times(middle).times(after);
    }
  }

  private final Random random;
  private final int[] open = new int[Letter.PAGES];

  private RandomWords(Random random) {
    this.random = random;
  }

  /** A central word that has a vertex of each of these degrees but 2. */
  public static ThreePageWord with(Random random, int... degrees) {
    List<Letter> letters = new ArrayList<>();
    for (int degree : degrees) {
      int index = random.nextInt(Letter.PAGES);
      letters.add(degree == 2 ? Letter.of('b', index) : Letter.vertex(degree, index));
    }
    ThreePageWord middle = new ThreePageWord(letters);
    return context(middle, random).around(middle);
  }

  public static Context context(ThreePageWord middle, Random random) {
    RandomWords words = new RandomWords(random);
    List<Letter> before = new ArrayList<>();
    do {
      words.add(Letter.of('a', random.nextInt(Letter.PAGES)), before);
      words.stir(before);
    } while (!words.accepts(middle));
    middle.letters().forEach(letter -> words.add(letter, new ArrayList<>()));
    List<Letter> after = new ArrayList<>();
    if ((words.open[0] + words.open[1] + words.open[2]) % 2 == 1) {
      int page = words.open[0] > 0 ? 0 : words.open[1] > 0 ? 1 : 2;
      words.add(Letter.vertex(3, (page + 2) % Letter.PAGES), after);
    }
    while (words.open[0] + words.open[1] + words.open[2] > 0) {
      words.stir(after);
      words.add(Letter.of('c', random.nextInt(Letter.PAGES)), after);
    }
    return new Context(new ThreePageWord(before), new ThreePageWord(after));
  }

  private void stir(List<Letter> letters) {
    for (int i = 0; i < 4; i++) {
      add(Letter.of(random.nextInt(4) == 0 ? 'b' : 'd', random.nextInt(Letter.PAGES)), letters);
    }
  }

  private boolean accepts(ThreePageWord word) {
    int[] left = open.clone();
    for (Letter letter : word.letters()) {
      for (int page = 0; page < Letter.PAGES; page++) {
        if (left[page] < letter.closes(page)) {
          return false;
        }
        left[page] += letter.opens(page) - letter.closes(page);
      }
    }
    return true;
  }

  private void add(Letter letter, List<Letter> letters) {
    if (accepts(new ThreePageWord(List.of(letter)))) {
      letters.add(letter);
      for (int page = 0; page < Letter.PAGES; page++) {
        open[page] += letter.opens(page) - letter.closes(page);
      }
    }
  }
}
