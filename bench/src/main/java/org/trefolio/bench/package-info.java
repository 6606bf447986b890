/** Benchmarks. The scripts beside this module's sources make their inputs and run them. */
@NullMarked
package org.trefolio.bench;

import org.jspecify.annotations.NullMarked;
