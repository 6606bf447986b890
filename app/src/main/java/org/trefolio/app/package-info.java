/** The command line. */
@NullMarked
package org.trefolio.app;

import org.jspecify.annotations.NullMarked;
