/** What every part of Trefolio shares. */
@NullMarked
package org.trefolio;

import org.jspecify.annotations.NullMarked;
