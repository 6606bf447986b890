/**
 * The search for moves between diagrams; {@link org.trefolio.isotopy.Isotopy} is the way in. Every
 * result depends on the keys of the input alone, never on timing or threads.
 */
@NullMarked
package org.trefolio.isotopy;

import org.jspecify.annotations.NullMarked;
