/**
 * Enumerating knotted graphs from nothing; {@link org.trefolio.census.Census} is the way in. Work
 * is done by parallel streams, so it uses the caller's fork-join pool, and results never depend on
 * its size.
 */
@NullMarked
package org.trefolio.census;

import org.jspecify.annotations.NullMarked;
