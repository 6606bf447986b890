/** The web atlas: its server, the limits on requests, and what each page shows. */
@NullMarked
package org.trefolio.app.web;

import org.jspecify.annotations.NullMarked;
