/** Answers out of a catalogue: look-up, search, export and checking. */
@NullMarked
package org.trefolio.query;

import org.jspecify.annotations.NullMarked;
