/** Embeddings in the 3-page book, and the words that spell them. */
@NullMarked
package org.trefolio.book;

import org.jspecify.annotations.NullMarked;
