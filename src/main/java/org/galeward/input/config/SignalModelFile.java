package org.galeward.input.config;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.SignalModelJson.Signal;
import org.galeward.json.SignalModelJson.Turbine;
import org.galeward.scada.signals.Fit;
import org.galeward.scada.signals.NormalModel;
import org.galeward.scada.signals.SignalRules;

/** Saves and reads a fleet's normal-behaviour models. */
public final class SignalModelFile {
  /** The longest text that is read: room for over 5,000 turbines of 12 signals. */
  public static final int MAX_CHARACTERS = 100_000_000;

  private SignalModelFile() {}

  /** Returns the text, with the turbines in the order of their names, and every number exact. */
  public static String write(Map<String, NormalModel> byTurbine) {
    return SignalModelText.write(mapValues(byTurbine, (name, model) -> saved(model)));
  }

  private static Turbine saved(NormalModel model) {
    NormalModel.Basis basis = model.basis();
    return new Turbine(
        basis.power(),
        basis.speed(),
        basis.ambient(),
        basis.fastLagHours(),
        basis.slowLagHours(),
        basis.references(),
        mapValues(model.fits(), (signal, fit) -> saved(fit)));
  }

  private static Signal saved(Fit fit) {
    List<double[]> terms =
        fit.terms().stream().map(t -> new double[] {t.weight(), t.low(), t.high()}).toList();
    return new Signal(fit.days(), fit.spread(), fit.intercept(), terms);
  }

  /** Refuses a text that is damaged, has a newer version, or does not fit the rules. */
  public static Map<String, NormalModel> parse(String source, String text, SignalRules rules) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(
          Text.printable(source),
          "The file has " + text.length() + " characters, but the limit is " + MAX_CHARACTERS + ".",
          "Save the fleet's models in several files.");
    }
    SignalModelText file =
        new SignalModelText(
            Text.printable(source), text.startsWith("\uFEFF") ? text.substring(1) : text);
    return mapValues(file.read().turbines(), (name, saved) -> model(name, saved, rules, file));
  }

  private static NormalModel model(
      String turbine, Turbine saved, SignalRules rules, SignalModelText file) {
    JsonPointer at = JsonPointer.compile("/turbines").appendProperty(turbine);
    Map<String, Fit> fits =
        mapValues(
            saved.fits(),
            (signal, fit) -> fit(fit, at.appendProperty("fits").appendProperty(signal), file));
    NormalModel.Basis basis =
        new NormalModel.Basis(
            saved.power(),
            saved.speed(),
            saved.ambient(),
            saved.fastLagHours(),
            saved.slowLagHours(),
            saved.references());
    try {
      basis.require(rules);
      return new NormalModel(basis, fits);
    } catch (InputException refusal) {
      throw refusal.at(file.startOf(at) + ", turbine " + Text.quote(turbine));
    }
  }

  private static Fit fit(Signal saved, JsonPointer at, SignalModelText file) {
    List<Fit.Term> terms = new ArrayList<>();
    try {
      for (double[] term : saved.terms()) {
        if (term.length != 3) {
          throw SignalModelText.lacks("", "a term of [weight, low, high]");
        }
        terms.add(new Fit.Term(term[0], term[1], term[2]));
      }
      return new Fit(saved.intercept(), terms, saved.spread(), saved.days());
    } catch (InputException refusal) {
      boolean inTerm = terms.size() < saved.terms().size();
      throw refusal.at(
          file.endOf(inTerm ? at.appendProperty("terms").appendIndex(terms.size()) : at));
    }
  }

  private static <S, T> Map<String, T> mapValues(
      Map<String, S> map, BiFunction<String, S, T> change) {
    Map<String, T> sorted = new TreeMap<>();
    map.forEach((key, value) -> sorted.put(key, change.apply(key, value)));
    return Collections.unmodifiableMap(sorted);
  }
}
