/**
 * Exact invariants of knotted graphs. Each has a class with a method {@code of}, which gives
 * nothing where the work would pass its {@link org.trefolio.Budget}. {@link
 * org.trefolio.invariant.Invariants} gathers those of an isotopy class.
 */
@NullMarked
package org.trefolio.invariant;

import org.jspecify.annotations.NullMarked;
