package org.galeward.web;

import org.galeward.input.feeds.FeedKind;

/** Turbine data that was offered as a worksheet. */
public record MisplacedFile(FeedKind kind, UploadView upload) {}
