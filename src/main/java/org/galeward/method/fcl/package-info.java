/** Reads the Fuzzy Control Language of IEC 61131-7 into a checked, immutable model. */
@NullMarked
package org.galeward.method.fcl;

import org.jspecify.annotations.NullMarked;
