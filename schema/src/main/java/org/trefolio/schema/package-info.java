/** The Neo4j model, and opening a local or remote catalogue. */
@NullMarked
package org.trefolio.schema;

import org.jspecify.annotations.NullMarked;
