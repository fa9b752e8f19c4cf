/** The model, and the 125 rules that follow from it. */
@NullMarked
package org.galeward.method.rulebase;

import org.jspecify.annotations.NullMarked;
