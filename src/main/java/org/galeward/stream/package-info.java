/** Grading on Kafka Streams, and the service's link to it. */
@NullMarked
package org.galeward.stream;

import org.jspecify.annotations.NullMarked;
