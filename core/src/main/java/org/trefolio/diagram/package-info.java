/** Diagrams of knotted graphs on the sphere, with their faces, edges and canonical keys. */
@NullMarked
package org.trefolio.diagram;

import org.jspecify.annotations.NullMarked;
