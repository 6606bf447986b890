/** The census as an Apache Spark job. */
@NullMarked
package org.trefolio.cluster;

import org.jspecify.annotations.NullMarked;
