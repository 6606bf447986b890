/** Reeb graphs of simplicial complexes, and book embeddings of directed acyclic graphs. */
@NullMarked
package org.trefolio.reeb;

import org.jspecify.annotations.NullMarked;
