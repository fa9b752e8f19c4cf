/**
 * What the service does, with no HTTP in it: versions, stored assessments and the fleet's state.
 */
@NullMarked
package org.galeward.service;

import org.jspecify.annotations.NullMarked;
