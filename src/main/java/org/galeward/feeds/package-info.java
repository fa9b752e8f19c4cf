/** Reads turbines' logs and signals from users' tables, and settles their times. */
@NullMarked
package org.galeward.feeds;

import org.jspecify.annotations.NullMarked;
