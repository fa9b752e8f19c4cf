package org.galeward;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the README and the pages under docs to the program, and to each other. */
class ManualTest {
  private static final Path CONTENTS = Path.of("docs/README.md");

  /** A command, or else a file with the name that introduces it, or else printed output. */
  private static final Pattern STEP =
      Pattern.compile(
          "(?ms)^    bin/galeward ([^\n]+)|`([^`\n]+)`:\n\n```csv\n(.*?)```|^```text\n(.*?)```");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/start/first-worksheet.md", "docs/start/first-jobs.md"})
  void theCommandsPrintWhatThePageShows(Path page) throws IOException {
    List<MatchResult> steps = STEP.matcher(Files.readString(page)).results().toList();
    assertThat(steps).anyMatch(step -> step.group(4) != null);
    String printed = "";
    for (MatchResult step : steps) {
      if (step.group(1) != null) {
        printed = Run.of(Stream.of(step.group(1).split(" ")).map(this::argument).toArray()).ok();
      } else if (step.group(4) != null) {
        assertThat("\n" + printed).containsSubsequence(wholeLines(step.group(4)));
      } else if (step.group(2).startsWith("examples/")) {
        assertThat(Files.readString(Path.of(step.group(2)))).startsWith(step.group(3));
      } else {
        Files.writeString(folder.resolve(step.group(2)), step.group(3));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToSomethingInTheArchive(Path page) throws IOException {
    List<String> archived =
        found("<include>([\\w.]+)(?:/\\*\\*)?</include>", read("src/assembly/archive.xml"));
    for (String link : links(page)) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
      assertThat(target).as("%s in %s", link, page).exists();
      assertThat(target.getName(0).toString()).as("%s in %s", link, page).isIn(archived);
      if (parts.length > 1) {
        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
      }
    }
  }

  @Test
  void theContentsListEveryPage() throws IOException {
    assertThat(links(CONTENTS).stream().map(CONTENTS::resolveSibling))
        .containsExactlyInAnyOrderElementsOf(
            pages().filter(page -> !page.endsWith("README.md")).toList());
  }

  @Test
  void everyPageThatTheProgramNamesExists() throws IOException {
    List<String> named = new ArrayList<>();
    for (String root : List.of("src/main", "rules", "examples")) {
      for (Path file : files(Path.of(root))) {
        named.addAll(found("(docs/[\\w/-]+\\.md)", read(file.toString())));
      }
    }
    assertThat(named).isNotEmpty().allSatisfy(page -> assertThat(Path.of(page)).exists());
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), files(Path.of("docs")).stream())
        .filter(file -> file.toString().endsWith(".md"));
  }

  /** Moves the reader's own files, which have no folder in their names, out of the checkout. */
  private Object argument(String word) {
    return word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word;
  }

  private static List<String> wholeLines(String shown) {
    return Stream.of(shown.split("(?m)^\\.\\.\\.\n")).map(lines -> "\n" + lines).toList();
  }

  private static List<String> links(Path page) throws IOException {
    return found("\\]\\((?!https?:)([^)]+)\\)", prose(page));
  }

  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ (.+)", prose(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Reads any bytes, as some of the files are not text. */
  private static String read(String file) throws IOException {
    return Files.readString(Path.of(file), ISO_8859_1);
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> walk = Files.walk(root)) {
      return walk.filter(Files::isRegularFile).toList();
    }
  }
}
