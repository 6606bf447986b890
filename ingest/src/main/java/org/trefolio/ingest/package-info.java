/** Records in: working through them in parallel, classifying them, and storing them. */
@NullMarked
package org.trefolio.ingest;

import org.jspecify.annotations.NullMarked;
