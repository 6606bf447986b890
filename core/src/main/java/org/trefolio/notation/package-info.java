/** The ways of writing a diagram as text; {@link org.trefolio.notation.Notations} is the way in. */
@NullMarked
package org.trefolio.notation;

import org.jspecify.annotations.NullMarked;
