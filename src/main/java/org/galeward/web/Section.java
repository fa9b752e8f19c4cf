package org.galeward.web;

import java.util.List;

/** A part of the site, as the bar at the top lists it, with the pages that are its tabs. */
public enum Section {
  FLEET("Fleet", new Link("/", "Fleet")),
  FMEA(
      "FMEA",
      new Link("/assess", "Assess"),
      new Link("/why", "Why"),
      new Link("/rules", "Rule base"),
      new Link("/trust", "Trust"));

  public record Link(String path, String label) {}

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
  private final List<Link> tabs;

  Section(String label, Link... tabs) {
    this.label = label;
    this.tabs = List.of(tabs);
  }

  public Link link() {
    return new Link(tabs.get(0).path(), label);
  }

  public List<Link> tabs() {
    return tabs;
  }
}
