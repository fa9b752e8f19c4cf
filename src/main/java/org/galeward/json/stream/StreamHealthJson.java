package org.galeward.json.stream;

import org.jspecify.annotations.Nullable;

/** Whether an instance of the stream is at work: {@code UP}, or {@code DOWN} with the reason. */
public record StreamHealthJson(String status, @Nullable String reason) {}
