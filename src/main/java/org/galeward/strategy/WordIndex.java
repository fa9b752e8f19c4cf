package org.galeward.strategy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reduces text to lower-case words. It remembers its answers, since rows repeat their texts. */
final class WordIndex {
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, String[]> phrases = new HashMap<>();

  /** Returns the text's words, each after one space, so that a match begins where a word does. */
  String words(String text) {
    return words.computeIfAbsent(text, WordIndex::reduce);
  }

  /** Returns the {@linkplain #words words} of each phrase in a comma-separated list. */
  String[] phrases(String list) {
    return phrases.computeIfAbsent(
        list,
        key ->
            Arrays.stream(key.split(","))
                .map(WordIndex::reduce)
                .filter(phrase -> !phrase.isEmpty())
                .toArray(String[]::new));
  }

  private static String reduce(String text) {
    StringBuilder reduced = new StringBuilder(text.length() + 1);
    boolean inWord = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wordy = Character.isLetterOrDigit(c);
      if (wordy) {
        reduced.append(inWord ? "" : " ").append(Character.toLowerCase(c));
      }
      inWord = wordy;
    }
    return reduced.toString();
  }
}
