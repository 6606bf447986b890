package org.trefolio.picture;

/** Colours that stay apart for readers with colour blindness, after Okabe and Ito. */
final class Palette {
  static final int GREY = 0x666666;

  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7A5195, 0x8C6D31, 0x444444
  };

  private Palette() {}

  static int colour(int index) {
    return COLOURS[index % COLOURS.length];
  }

  /** The colour mixed with much white. */
  static int tint(int index) {
    int tint = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tint |= (255 - (255 - ((colour(index) >> shift) & 255)) / 7) << shift;
    }
    return tint;
  }
}
