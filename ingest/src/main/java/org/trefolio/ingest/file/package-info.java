/**
 * Files as people save them, read as records; {@link org.trefolio.ingest.file.Inputs} opens one.
 */
@NullMarked
package org.trefolio.ingest.file;

import org.jspecify.annotations.NullMarked;
