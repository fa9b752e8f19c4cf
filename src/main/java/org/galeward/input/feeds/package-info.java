/** Reads turbines' logs and signals from users' tables, and settles their times. */
@NullMarked
package org.galeward.input.feeds;

import org.jspecify.annotations.NullMarked;
