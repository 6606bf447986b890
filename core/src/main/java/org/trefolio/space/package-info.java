/** Graphs made of straight segments in space, the files that hold them, and their diagrams. */
@NullMarked
package org.trefolio.space;

import org.jspecify.annotations.NullMarked;
