package org.galeward.web;

import java.util.List;
import org.galeward.input.feeds.FeedKind;
import org.galeward.service.Service;

/**
 * What the upload form needs.
 *
 * @param catalogue the name of the one in use
 * @param turbines the names that a file's own name may hold
 */
public record UploadView(String catalogue, List<String> turbines) {
  static UploadView of(Service service) {
    return new UploadView(
        catalogue(service), service.farms().exists() ? Pages.turbines(service) : List.of());
  }

  static String catalogue(Service service) {
    return service.feed().catalogue().name();
  }

  /** Says of a file that only a shipped catalogue reads it. */
  public static String misfit(FeedKind kind) {
    return "The shipped catalogue "
        + kind.shipped()
        + " reads "
        + (kind.signals() ? "these signals" : "this log")
        + ", and the one in use does not.";
  }
}
