/** The plane curves that have a given unsigned Gauss paragraph, found through its Seifert map. */
@NullMarked
package org.trefolio.seifert;

import org.jspecify.annotations.NullMarked;
