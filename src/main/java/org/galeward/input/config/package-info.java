/** The YAML files that an engineer edits. */
@NullMarked
package org.galeward.input.config;

import org.jspecify.annotations.NullMarked;
