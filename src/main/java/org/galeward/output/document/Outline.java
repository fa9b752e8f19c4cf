package org.galeward.output.document;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** A result as the parts of an HTML document: facts, charts, and sections of text and tables. */
public final class Outline implements Page {
  /** The most rows in one table. A browser grows slow past it. */
  private static final int MAX_ROWS = 20_000;

  /** A table, or else a line of text. */
  public record Block(String line, @Nullable Listing table) {}

  public record Section(String title, List<Block> blocks) {}

  /** What a reader must see first. */
  public record Lead(String headline, List<Notice> notices) {}

  public record Notice(String sentence, List<String> details, boolean urgent) {}

  private final String title;
  private final String mainHeading;
  private final Map<String, String> titleBlock = new LinkedHashMap<>();
  private final List<String> facts = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private List<Assessment> assessments = List.of();
  private @Nullable Lead lead;
  private boolean apart;

  /** Starts a document. A table that is printed under no heading gets the main one. */
  public Outline(String title, String mainHeading) {
    this.title = title;
    this.mainHeading = mainHeading;
  }

  public static void requireRoom(int rows) {
    if (rows > MAX_ROWS) {
      throw new InputException(
          "",
          "a table of an HTML report holds at most "
              + Text.count(MAX_ROWS, "row")
              + ", but this one has "
              + Text.count(rows, "row")
              + ".",
          "Write XLSX or CSV, or split the input, such as by turbine.");
    }
  }

  @Override
  public void heading(String text) {
    sections.add(new Section(text, new ArrayList<>()));
    apart = false;
  }

  @Override
  public void gap() {
    apart = true;
  }

  /** Adds a line to the last section. Those before the first are the facts. */
  @Override
  public void line(String text) {
    if (sections.isEmpty()) {
      facts.add(text);
    } else {
      add(new Block(text, null));
    }
  }

  @Override
  public void table(Listing listing) {
    requireRoom(listing.rows().size());
    if (sections.isEmpty() || apart) {
      heading(mainHeading);
    }
    add(new Block("", new Listing(listing.headings(), List.copyOf(listing.rows()))));
  }

  private void add(Block block) {
    sections.get(sections.size() - 1).blocks().add(block);
  }

  /** Sets an entry of the title block, unless its text is empty. */
  public void heads(String label, String text) {
    if (!text.isEmpty()) {
      titleBlock.put(label, text);
    }
  }

  /** Returns the title block, whose date is today's unless another was set. */
  public Map<String, String> titleBlock() {
    titleBlock.putIfAbsent("Date", Text.date(Instant.now()));
    return Collections.unmodifiableMap(titleBlock);
  }

  /** Adds a line that says how the result was reached. */
  public void fact(String text) {
    facts.add(text);
  }

  public void lead(Lead opening) {
    lead = opening;
  }

  public @Nullable Lead lead() {
    return lead;
  }

  public Outline with(Chart chart) {
    charts.add(chart);
    return this;
  }

  public void rank(List<Assessment> all) {
    requireRoom(all.size());
    assessments = List.copyOf(all);
  }

  public String title() {
    return title;
  }

  public List<String> facts() {
    return Collections.unmodifiableList(facts);
  }

  /** Returns the modes of the ranked table; empty if there is none. */
  public List<Assessment> assessments() {
    return assessments;
  }

  public List<Chart> charts() {
    return Collections.unmodifiableList(charts);
  }

  public List<Section> sections() {
    return Collections.unmodifiableList(sections);
  }
}
