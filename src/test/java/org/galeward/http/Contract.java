package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A server's OpenAPI document, to which it holds the answers that it is shown. It is stricter than
 * the document: a field that is not declared, or is null, fails.
 */
final class Contract {
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4);
  private static final List<String> HEADERS =
      List.of("Location", "Retry-After", "WWW-Authenticate");

  final JsonNode document;

  /** The operation's id and the status of each answer that has been checked. */
  final Set<String> seen = new TreeSet<>();

  Contract(String yaml) throws IOException {
    document = new YAMLMapper().readTree(yaml);
    for (JsonNode schema : document.findParents("properties")) {
      ((ObjectNode) schema).putIfAbsent("additionalProperties", BooleanNode.FALSE);
    }
  }

  /** Returns the operations by their method and path, such as {@code GET /health}. */
  Map<String, JsonNode> operations() {
    Map<String, JsonNode> all = new TreeMap<>();
    document
        .get("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        all.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
    return all;
  }

  JsonNode resolved(JsonNode part) {
    return part.has("$ref") ? document.at(part.get("$ref").asText().substring(1)) : part;
  }

  List<String> faults(JsonNode schema, JsonNode value) {
    ObjectNode whole = JsonNodeFactory.instance.objectNode();
    whole.putArray("allOf").add(schema);
    whole.set("components", document.get("components"));
    return SCHEMAS.getSchema(whole).validate(value).stream().map(Object::toString).toList();
  }

  void check(JsonNode operation, Api.Reply reply) {
    String name = operation.get("operationId").asText() + " " + reply.status();
    JsonNode response = resolved(operation.at("/responses/" + reply.status()));
    assertThat(response.isObject()).as("%s is declared: %s", name, reply.text()).isTrue();
    String type = reply.header("Content-Type").split(";", 2)[0];
    Map.Entry<String, JsonNode> content =
        response
            .path("content")
            .propertyStream()
            .filter(declared -> declared.getKey().split(";", 2)[0].equals(type))
            .findAny()
            .orElseThrow(() -> new AssertionError(name + " does not declare " + type));
    JsonNode schema = content.getValue().get("schema");
    if (type.endsWith("json")) {
      assertThat(schema.has("$ref")).as("%s names its schema", name).isTrue();
      assertThat(faults(schema, reply.json())).as(name).isEmpty();
    } else {
      assertThat(schema.path("type").asText()).as(name).isEqualTo("string");
    }
    for (String header : HEADERS) {
      assertThat(response.path("headers").has(header))
          .as("%s declares %s", name, header)
          .isEqualTo(!reply.header(header).isEmpty());
    }
    seen.add(name);
  }
}
