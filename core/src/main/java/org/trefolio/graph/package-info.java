/** Abstract multigraphs: canonical labelling, graph6 and sparse6, names, and subgraph search. */
@NullMarked
package org.trefolio.graph;

import org.jspecify.annotations.NullMarked;
