package org.trefolio.picture;

/** A point of a picture, with y upwards. Neighbouring crossings lie about one unit apart. */
record Point(double x, double y) {
  static Point polar(double radius, double angle) {
    return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  /** The point a share of the way to another. */
  Point towards(Point other, double share) {
    return plus(other.minus(this).times(share));
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double distance(Point other) {
    return minus(other).length();
  }

  Point unit() {
    return times(1 / length());
  }

  double angle() {
    return Math.atan2(y, x);
  }
}
