/**
 * Running a census on this machine: threads, shards, progress, and resuming after an interruption.
 */
@NullMarked
package org.trefolio.ingest.census;

import org.jspecify.annotations.NullMarked;
