package org.galeward.web;

import java.util.List;

/** A part of the site, as the bar at the top lists it, with the pages that are its tabs. */
public enum Section {
  FLEET("Fleet", new Link("/", "Condition"), new Link("/grades", "Grades")),
  JOBS("Jobs", new Link("/jobs", "Jobs"), new Link("/outcomes", "Outcomes")),
  ALERTS("Alerts", new Link("/alerts", "Alerts")),
  DOWNTIME("Downtime", new Link("/downtime", "Ranking"), new Link("/stoppages", "Stoppages")),
  UPLOAD("Upload", new Link("/upload", "Upload")),
  FARMS(
      "Farms",
      new Link("/farms", "Farms"),
      new Link("/catalogue", "Catalogue"),
      new Link("/audit", "Audit")),
  FMEA(
      "FMEA",
      new Link("/assess", "Assess"),
      new Link("/studies", "Studies"),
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
