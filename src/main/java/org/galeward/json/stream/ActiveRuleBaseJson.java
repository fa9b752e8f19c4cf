package org.galeward.json.stream;

/** The rule base that a service has published, as it stores it. */
public record ActiveRuleBaseJson(int version, String id, String model, String weights, String fcl) {
  public static final int VERSION = 1;

  public ActiveRuleBaseJson {
    if (version != VERSION || id == null || model == null || weights == null || fcl == null) {
      throw new IllegalArgumentException("another version, or a field is missing");
    }
  }
}
