/**
 * Pictures of diagrams and books, as SVG, PNG and TikZ; {@link org.trefolio.picture.Pictures} is
 * the way in.
 */
@NullMarked
package org.trefolio.picture;

import org.jspecify.annotations.NullMarked;
