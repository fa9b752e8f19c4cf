/** Evaluates a parsed rule base through the user's own copy of jFuzzyLogic. */
@NullMarked
package org.galeward.method.jfuzzylogic;

import org.jspecify.annotations.NullMarked;
