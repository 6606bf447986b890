/**
 * The 3-page semigroups of Kurlin and Smithers: their relations, and the search for short words.
 */
@NullMarked
package org.trefolio.semigroup;

import org.jspecify.annotations.NullMarked;
