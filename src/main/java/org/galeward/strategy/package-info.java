/** Chooses strategies and actions with Drools, and defines the facts that rule files use. */
@NullMarked
package org.galeward.strategy;

import org.jspecify.annotations.NullMarked;
