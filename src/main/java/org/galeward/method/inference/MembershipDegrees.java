package org.galeward.method.inference;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.method.fcl.Term;

/** A value's membership in each term, in the terms' order. A degree is computed when it is read. */
final class MembershipDegrees extends AbstractMap<String, Double> {
  private final List<Term> terms;
  private final double value;

  MembershipDegrees(List<Term> terms, double value) {
    this.terms = terms;
    this.value = value;
  }

  @Override
  public Set<Entry<String, Double>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return terms.size();
      }

      @Override
      public Iterator<Entry<String, Double>> iterator() {
        Iterator<Term> rest = terms.iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return rest.hasNext();
          }

          @Override
          public Entry<String, Double> next() {
            Term term = rest.next();
            return Map.entry(term.name(), term.shape().membership(value));
          }
        };
      }
    };
  }
}
