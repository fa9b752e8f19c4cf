/** The YAML files that an engineer edits. */
@NullMarked
package org.galeward.config;

import org.jspecify.annotations.NullMarked;
