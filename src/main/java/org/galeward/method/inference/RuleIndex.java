package org.galeward.method.inference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.method.fcl.Accumulation;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one output, indexed so that those which cannot fire cost nothing.
 *
 * <p>Each rule is a bit in a word, and a word's rules all conclude one term. For each stretch of
 * each input, a mask holds the rules whose test of that input can pass. Only the rules in every
 * input's mask are run, which for triangles is about 8 of 125.
 *
 * <p>With curved terms every rule fires. But under MIN a rule's strength is one of the inputs'
 * degrees, so those are sorted, and each in turn claims the rules that test it and are still left.
 */
final class RuleIndex {
  private static final int MAX_WORDS = 512;
  private static final int MAX_INPUTS = 16;

  /** A key for sorting holds a slot's number in place of a degree's last bits. */
  private static final int MAX_SORTED = 64;

  /** Tests are run three at a time, since a loop over so few costs more than they do. */
  private static final int STRIDE = 3;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Entry(int[] slots, double weight) {}

  private final InputTable[] inputs;
  private final int slots;
  private final boolean isProduct;
  private final boolean takesHighest;
  private final boolean keepsCuts;
  private final boolean sorts;

  /** For each output term, the first word of the next. */
  private final int[] wordEnds;

  private final int words;

  /** For each input, the masks by stretch and then word. */
  private final long[][] masks;

  /** The rules that test each slot, by word and then slot. */
  private final long[] testing;

  // For each bit, this many slots. The one after the last term's is always 1, and pads them.
  private final int width;
  private final int[] tests;
  private final double[] weights;

  private RuleIndex(
      InputTable[] inputs,
      int[] firstSlots,
      List<List<Entry>> byTerm,
      boolean isProduct,
      Output output,
      Connective activation) {
    this.inputs = inputs;
    this.isProduct = isProduct;
    slots = firstSlots[inputs.length];
    takesHighest = output.accumulation() == Accumulation.MAX;
    keepsCuts = !takesHighest && activation == Connective.MIN;
    List<Entry> all = byTerm.stream().flatMap(List::stream).toList();
    sorts =
        !isProduct
            && slots <= MAX_SORTED
            && all.size() > 2 * slots
            && all.stream().allMatch(entry -> entry.weight() == 1)
            && Arrays.stream(inputs).allMatch(InputTable::isCurved);
    wordEnds =
        byTerm.stream().mapToInt(entries -> (entries.size() + Long.SIZE - 1) / Long.SIZE).toArray();
    Arrays.parallelPrefix(wordEnds, Integer::sum);
    words = wordEnds[wordEnds.length - 1];
    width =
        STRIDE
            * ((all.stream().mapToInt(entry -> entry.slots().length).max().orElse(1) + STRIDE - 1)
                / STRIDE);
    tests = new int[words * Long.SIZE * width];
    Arrays.fill(tests, slots);
    weights = new double[words * Long.SIZE];
    testing = new long[words * slots];
    long[] present = new long[words];
    for (int term = 0; term < wordEnds.length; term++) {
      int bit = term == 0 ? 0 : wordEnds[term - 1] * Long.SIZE;
      for (Entry entry : byTerm.get(term)) {
        present[bit / Long.SIZE] |= 1L << bit;
        for (int slot : entry.slots()) {
          testing[bit / Long.SIZE * slots + slot] |= 1L << bit;
        }
        System.arraycopy(entry.slots(), 0, tests, bit * width, entry.slots().length);
        weights[bit++] = entry.weight();
      }
    }
    masks = new long[inputs.length][];
    Arrays.setAll(masks, i -> masks(inputs[i], firstSlots[i], firstSlots[i + 1], present));
  }

  /**
   * Returns null unless these rules, which conclude the output, all join plain tests by one AND.
   */
  static @Nullable RuleIndex of(List<Input> declared, Output output, List<Rule> rules) {
    if (declared.size() > MAX_INPUTS) {
      return null;
    }
    Map<Condition, Integer> slotOf = new HashMap<>();
    InputTable[] inputs = new InputTable[declared.size()];
    int[] firstSlots = new int[inputs.length + 1];
    for (int i = 0; i < inputs.length; i++) {
      Input input = declared.get(i);
      InputTable table = InputTable.of(input, slotOf.size());
      if (table == null) {
        return null;
      }
      inputs[i] = table;
      input
          .terms()
          .forEach(term -> slotOf.put(new Condition.Is(input.name(), term.name()), slotOf.size()));
      firstSlots[i + 1] = slotOf.size();
    }
    Set<Connective> used = EnumSet.noneOf(Connective.class);
    Map<Condition, List<Entry>> byTerm = new LinkedHashMap<>();
    output
        .terms()
        .forEach(
            term -> byTerm.put(new Condition.Is(output.name(), term.name()), new ArrayList<>()));
    int entries = 0;
    for (Rule rule : rules) {
      List<Condition> tested = new ArrayList<>();
      flatten(rule.condition(), used, tested);
      if (tested.size() > MAX_INPUTS || !slotOf.keySet().containsAll(tested)) {
        return null;
      }
      Entry entry =
          new Entry(
              tested.stream().mapToInt(test -> requireNonNull(slotOf.get(test))).toArray(),
              rule.weight());
      rule.conclusions().stream()
          .filter(byTerm::containsKey)
          .forEach(is -> requireNonNull(byTerm.get(is)).add(entry));
      entries += rule.conclusions().size();
    }
    boolean isProduct = used.equals(Set.of(Connective.PROD));
    return (isProduct || Set.of(Connective.MIN).containsAll(used))
            && entries <= MAX_WORDS * Long.SIZE
        ? new RuleIndex(
            inputs,
            firstSlots,
            List.copyOf(byTerm.values()),
            isProduct,
            output,
            rules.get(0).activation())
        : null;
  }

  private static void flatten(Condition condition, Set<Connective> used, List<Condition> tested) {
    if (condition instanceof Condition.Junction junction) {
      used.add(junction.connective());
      junction.operands().forEach(operand -> flatten(operand, used, tested));
    } else {
      tested.add(condition);
    }
  }

  private long[] masks(InputTable input, int firstSlot, int endSlot, long[] present) {
    long[] masks = new long[input.stretches() * words];
    Arrays.setAll(masks, i -> present[i % words]);
    for (int stretch = 0; stretch < input.stretches(); stretch++) {
      for (int slot = firstSlot; slot < endSlot; slot++) {
        if (!input.reaches(slot, stretch)) {
          for (int word = 0; word < words; word++) {
            masks[stretch * words + word] &= ~testing[word * slots + slot];
          }
        }
      }
    }
    return masks;
  }

  /** Returns how long the arrays of the firings must be. */
  int room() {
    return Math.max(slots, 2 * weights.length) + MAX_INPUTS + wordEnds.length;
  }

  /** Writes the cuts where the rules cut their terms and are summed, and else the levels. */
  void fire(double[] values, Firings firings) {
    double[] degrees = firings.degrees;
    int[] rows = firings.indexes;
    for (int i = 0; i < inputs.length; i++) {
      rows[i] = inputs[i].fuzzify(values[i], degrees) * words;
    }
    degrees[slots] = 1;
    if (sorts) {
      sort(firings);
    }
    int word = 0;
    int cuts = 0;
    for (int term = 0; term < wordEnds.length; term++) {
      firings.levels[term] = 0;
      for (; word < wordEnds[term]; word++) {
        long rules = -1;
        for (int i = 0; i < masks.length; i++) {
          rules &= masks[i][rows[i] + word];
        }
        cuts =
            sorts ? claim(rules, word, term, cuts, firings) : run(rules, word, term, cuts, firings);
      }
      firings.ends[term] = cuts;
    }
  }

  private int run(long rules, int word, int term, int firstCut, Firings firings) {
    double[] degrees = firings.degrees;
    double level = firings.levels[term];
    int cut = firstCut;
    for (long rest = rules; rest != 0; rest &= rest - 1) {
      int bit = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      double truth = truth(degrees, bit * width);
      for (int test = STRIDE; test < width; test += STRIDE) {
        truth = and(truth, truth(degrees, bit * width + test));
      }
      double strength = truth * weights[bit];
      level = takesHighest ? Math.max(level, strength) : level + strength;
      if (keepsCuts) {
        firings.heights[cut] = strength;
        firings.copies[cut++] = 1;
      }
    }
    firings.levels[term] = level;
    return cut;
  }

  private double truth(double[] degrees, int test) {
    return and(and(degrees[tests[test]], degrees[tests[test + 1]]), degrees[tests[test + 2]]);
  }

  private double and(double a, double b) {
    return isProduct ? a * b : Math.min(a, b);
  }

  /** Orders the slots by rising degree. Counting the lower ones leaves no branch to mispredict. */
  private void sort(Firings firings) {
    long[] keys = firings.keys;
    for (int slot = 0; slot < slots; slot++) {
      keys[slot] = (DegreeBits.of(firings.degrees[slot]) & -MAX_SORTED) | slot;
    }
    for (int slot = 0; slot < slots; slot++) {
      long lower = 0;
      for (int other = 0; other < slots; other++) {
        lower += (keys[other] - keys[slot]) >>> 63;
      }
      firings.order[(int) lower] = slot;
    }
  }

  private int claim(long rules, int word, int term, int firstCut, Firings firings) {
    double[] heights = firings.heights;
    double[] copies = firings.copies;
    long rest = rules;
    int cut = firstCut;
    for (int i = 0; i < slots; i++) {
      int slot = firings.order[i];
      long claimed = rest & testing[word * slots + slot];
      rest -= claimed;
      int count = Long.bitCount(claimed);
      heights[cut] = firings.degrees[slot];
      copies[cut] = count;
      cut += -count >>> 31;
    }
    if (keepsCuts) {
      return cut;
    }
    double level = firings.levels[term];
    for (int i = takesHighest ? Math.max(firstCut, cut - 1) : firstCut; i < cut; i++) {
      level = takesHighest ? Math.max(level, heights[i]) : level + heights[i] * copies[i];
    }
    firings.levels[term] = level;
    return firstCut;
  }
}
