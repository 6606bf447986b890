/** Courcelle's sketches: drawings of graphs as relations between vertices and edges. */
@NullMarked
package org.trefolio.sketch;

import org.jspecify.annotations.NullMarked;
