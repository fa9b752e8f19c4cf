/** The main job behind the facade: grade, recommend and rank, for a list or a sheet of any size. */
@NullMarked
package org.galeward.assess;

import org.jspecify.annotations.NullMarked;
