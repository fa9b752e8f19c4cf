package org.galeward.service;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * The farms that one request concerns.
 *
 * @param allowed the only ones that its caller may see; null for all
 * @param chosen the one that it names, if any
 */
public record Scope(@Nullable List<String> allowed, @Nullable String chosen) {
  public static final Scope ALL = new Scope(null, null);

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._-]{0,62}[\\p{L}\\p{M}\\p{N}._-])?");

  public Scope {
    if (chosen != null) {
      requireName(chosen);
      require(allowed, chosen);
    }
  }

  public static String requireName(String farm) {
    if (!NAME.matcher(farm).matches()) {
      throw new InputException(
          "farm",
          Text.quote(farm) + " cannot name a farm.",
          "Start with a letter or digit, and use up to 64 letters, digits, spaces and . _ -");
    }
    return farm;
  }

  private static void require(@Nullable List<String> allowed, String farm) {
    if (allowed != null && !allowed.contains(farm)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "This token is not for the farm " + Text.quote(farm) + ".",
          Fix.say("Name one of its farms: " + String.join(", ", allowed) + "."));
    }
  }

  /** Refuses a caller who is limited to some farms. */
  public void requireEveryFarm(String what) {
    if (allowed != null) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          what + " concerns every farm, and this token is for only some.",
          Fix.say("Use one that has no limit."));
    }
  }

  public Scope on(String farm) {
    return new Scope(allowed, farm);
  }

  FarmFilter filter() {
    return chosen == null ? new FarmFilter(allowed) : FarmFilter.of(chosen);
  }

  /** Returns the farm that new data goes to. */
  String target() {
    String farm = requireNonNullElse(chosen, TurbineId.DEFAULT_FARM);
    require(allowed, farm);
    return farm;
  }
}
