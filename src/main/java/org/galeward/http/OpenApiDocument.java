package org.galeward.http;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galeward.json.Json;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * Mends two faults of the generated OpenAPI document. The generator cannot see JSpecify's
 * annotations, and so requires every field of a record. And it adds the Java type of a body to the
 * reference that describes it.
 */
final class OpenApiDocument {
  private OpenApiDocument() {}

  static String mended(String generated) {
    DumperOptions style = new DumperOptions();
    style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    Yaml yaml = new Yaml(style);
    Map<?, ?> document = yaml.load(generated);
    for (Object path : part(document, "paths").values()) {
      for (Object operation : ((Map<?, ?>) path).values()) {
        Map<?, ?> body = part((Map<?, ?>) operation, "requestBody");
        if (body.containsKey("$ref")) {
          body.keySet().retainAll(Set.of("$ref"));
        }
      }
    }
    part(part(document, "components"), "schemas")
        .forEach(
            (name, schema) ->
                recordNamed(name.toString()).ifPresent(type -> loosen((Map<?, ?>) schema, type)));
    return yaml.dump(document);
  }

  private static Map<?, ?> part(Map<?, ?> parent, String key) {
    return parent.get(key) instanceof Map<?, ?> part ? part : Map.of();
  }

  private static Optional<Class<?>> recordNamed(String schema) {
    try {
      return Optional.of(
          Class.forName(Json.class.getPackageName() + "." + schema.replace('.', '$')));
    } catch (ClassNotFoundException writtenByHand) {
      return Optional.empty();
    }
  }

  private static void loosen(Map<?, ?> schema, Class<?> type) {
    if (schema.get("required") instanceof List<?> required) {
      required.removeAll(optionalFields(type));
      if (required.isEmpty()) {
        schema.remove("required");
      }
    }
  }

  private static List<String> optionalFields(Class<?> type) {
    List<String> names = new ArrayList<>();
    for (RecordComponent field : type.getRecordComponents()) {
      if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        names.addAll(optionalFields(field.getType()));
      } else if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        names.add(field.getName());
      }
    }
    return names;
  }
}
