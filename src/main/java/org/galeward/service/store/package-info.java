/** Keeps what the service must not forget, in SQLite or PostgreSQL. */
@NullMarked
package org.galeward.service.store;

import org.jspecify.annotations.NullMarked;
