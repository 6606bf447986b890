/** Crossing numbers of abstract graphs, and drawings that attain them. */
@NullMarked
package org.trefolio.crossing;

import org.jspecify.annotations.NullMarked;
