package org.galeward.input.config;

import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * One YAML or JSON file, composed into nodes but never into objects, and the faults found in it.
 */
final class YamlDocument {
  static final int MAX_CHARACTERS = 1_000_000;
  private static final int MAX_DEPTH = 32;
  static final int MAX_ALIASES = 1_000;
  private static final int MAX_VALUES = 200_000;

  private final String source;
  private final Problems problems = new Problems();
  private int values;

  private YamlDocument(String source) {
    this.source = Text.printable(source);
  }

  /** Returns the root, or refuses a file that is empty, malformed or past the limits. */
  static YamlNode parse(String source, String text) {
    YamlDocument document = new YamlDocument(source);
    Node root = document.compose(text);
    document.measure(root, 0);
    return new YamlNode(document, root, "", root.getStartMark().getLine());
  }

  Problems problems() {
    return problems;
  }

  /** Returns the place of a line that is counted from 0, as SnakeYAML does. */
  String place(int line) {
    return source + ", line " + (line + 1);
  }

  private Node compose(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(
          source,
          "The file has " + text.length() + " characters, but the limit is " + MAX_CHARACTERS + ".",
          "Check that it is the right file.");
    }
    String yaml = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (yaml.stripLeading().startsWith("{") || yaml.stripLeading().startsWith("[")) {
      yaml = jsonAsYaml(yaml);
    }
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    StreamReader reader = new StreamReader(yaml);
    try {
      Composer composer = new Composer(new ParserImpl(reader, options), new Resolver(), options);
      if (!composer.checkNode()) {
        throw new InputException(source, "The file is empty.", "Write its settings as key: value.");
      }
      Node root = composer.getNode();
      if (composer.checkNode()) {
        throw new InputException(
            place(reader.getLine()),
            "The file holds a second document.",
            "Remove the --- line, or split the file.");
      }
      return root;
    } catch (MarkedYAMLException e) {
      throw malformed(e, yaml);
    } catch (ReaderException e) {
      int line =
          (int) yaml.chars().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw new InputException(
          place(line),
          "The file holds a character that YAML forbids, number " + e.getCodePoint() + ".",
          "Remove it, and save the file as UTF-8 text.");
    } catch (YAMLException | IllegalArgumentException e) {
      // SnakeYAML lets an IllegalArgumentException out for some escapes that name no character.
      throw new InputException(
          place(reader.getLine()),
          "The file cannot be read: " + Text.printable(String.valueOf(e.getMessage())) + ".",
          "Correct or simplify it near this line.");
    }
  }

  // JSON may be indented with tabs and may escape a slash, and SnakeYAML takes neither. No JSON
  // string holds a raw tab. An escaped backslash is matched too, so that it escapes nothing more.
  private static String jsonAsYaml(String json) {
    return json.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
  }

  private InputException malformed(MarkedYAMLException e, String yaml) {
    Mark at = e.getProblemMark();
    Mark from = e.getContextMark();
    String context =
        from == null || e.getContext() == null
            ? ""
            : ", " + e.getContext() + " from line " + (from.getLine() + 1);
    return new InputException(
        at == null ? source : place(at.getLine()),
        "This is not valid YAML or JSON: " + Text.printable(e.getProblem() + context) + ".",
        "Check the brackets, quotes and colons, and indent with spaces." + noBreakSpace(yaml));
  }

  /** Text copied from a web page has these, and no editor shows them. */
  private static String noBreakSpace(String yaml) {
    int at = yaml.indexOf('\u00A0');
    return at < 0
        ? ""
        : " Line "
            + yaml.substring(0, at + 1).lines().count()
            + " has a no-break space, which YAML does not take for a space.";
  }

  // Aliases can make a small file endless or huge, so the limits hold for the expanded tree too.
  private void measure(Node node, int depth) {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw new InputException(
          place(node.getStartMark().getLine()),
          "With its aliases written out, the file has more than "
              + (depth > MAX_DEPTH ? MAX_DEPTH + " levels." : MAX_VALUES + " values."),
          "Make it smaller, and let no alias refer to itself.");
    }
    if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> measure(item, depth + 1));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        measure(entry.getKeyNode(), depth + 1);
        measure(entry.getValueNode(), depth + 1);
      }
    }
  }
}
