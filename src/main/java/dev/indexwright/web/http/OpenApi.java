package dev.indexwright.web.http;

import com.fasterxml.classmate.ResolvedType;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.CustomDefinition;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaBuilder;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import dev.indexwright.source.Shipped;
import dev.indexwright.text.Keyword;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Describes routes in OpenAPI 3.1, with schemas that are derived from their records. */
public final class OpenApi {

    static final String FILE = "application/octet-stream";

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final SchemaBuilder schemas = generator().buildMultipleSchemaDefinitions();

    private OpenApi() {}

    public static JsonNode of(List<Route<?, ?>> routes) {
        OpenApi description = new OpenApi();
        ObjectNode root = JSON.objectNode().put("openapi", "3.1.0");
        root.putObject("info")
                .put("title", "Indexwright workbench")
                .put("version", Shipped.version())
                .put(
                        "description",
                        "Paths of files are relative to the project's folder. Weights and returns are fractions. A number that has no value is null. Later releases may add properties.");
        root.putArray("security").addObject().putArray("token");
        ObjectNode paths = root.putObject("paths");
        routes.forEach(route -> description.describe(
                route,
                paths.withObjectProperty(route.path())
                        .putObject(route.method().name().toLowerCase(Locale.ROOT))));
        ObjectNode components = root.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        components.set("schemas", description.schemas.collectDefinitions("components/schemas"));
        return root;
    }

    private void describe(Route<?, ?> route, ObjectNode operation) {
        operation.put("operationId", route.name()).put("summary", route.summary());
        if (route.takesBody()) {
            content(operation.putObject("requestBody").put("required", true), route.input());
        } else {
            ArrayNode parameters = operation.putArray("parameters");
            for (RecordComponent part : route.input().getRecordComponents()) {
                String name = Requests.spelt(part.getName());
                parameters
                        .addObject()
                        .put("name", name)
                        .put("in", route.path().contains("{" + name + "}") ? "path" : "query")
                        .put("required", Requests.isRequired(part))
                        .put("description", Objects.requireNonNullElse(words(part.getAccessor()), ""))
                        .set("schema", schemas.createSchemaReference(part.getGenericType()));
            }
        }
        if (route.takesFile()) {
            content(operation.putObject("requestBody").put("required", true), Download.class);
        }
        ObjectNode responses = operation.putObject("responses");
        content(responses.putObject("200").put("description", "Done"), route.output());
        content(responses.putObject("default").put("description", "Refused"), Failure.class);
    }

    private void content(ObjectNode holder, Class<?> type) {
        if (type == Download.class) {
            holder.putObject("content").putObject(FILE);
            return;
        }
        holder.putObject("content")
                .putObject("application/json")
                .set(
                        "schema",
                        type == JsonNode.class
                                ? JSON.objectNode().put("type", "object")
                                : schemas.createSchemaReference(type));
    }

    private static SchemaGenerator generator() {
        SchemaGeneratorConfigBuilder config = new SchemaGeneratorConfigBuilder(
                        SchemaVersion.DRAFT_2020_12, OptionPreset.PLAIN_JSON)
                .with(
                        Option.DEFINITIONS_FOR_ALL_OBJECTS,
                        Option.DEFINITION_FOR_MAIN_SCHEMA,
                        Option.PLAIN_DEFINITION_KEYS,
                        Option.NULLABLE_ARRAY_ITEMS_ALLOWED);
        config.forFields()
                .withPropertyNameOverrideResolver(field -> Requests.spelt(field.getName()))
                .withDescriptionResolver(field -> field.isFakeContainerItemScope() ? null : words(field.getRawMember()))
                .withRequiredCheck(field -> !isOptional(field))
                .withNullableCheck(field -> field.getType().isInstanceOf(double.class)
                        || field.getType().isInstanceOf(Double.class)
                        || (!field.isFakeContainerItemScope() && isOptional(field)));
        config.forTypesInGeneral()
                .withCustomDefinitionProvider((type, context) -> asText(type))
                .withDefinitionNamingStrategy((key, context) -> {
                    Class<?> type = key.getType().getErasedType();
                    return type.getName()
                            .substring(type.getPackageName().length() + 1)
                            .replace('$', '.');
                });
        return new SchemaGenerator(config.build());
    }

    private static boolean isOptional(FieldScope field) {
        return field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static @Nullable String words(AnnotatedElement part) {
        JsonPropertyDescription description = part.getAnnotation(JsonPropertyDescription.class);
        return description == null ? null : description.value();
    }

    private static @Nullable CustomDefinition asText(ResolvedType type) {
        ObjectNode schema = JSON.objectNode().put("type", "string");
        if (type.isInstanceOf(YearMonth.class)) {
            return new CustomDefinition(schema.put("pattern", "^\\d{4}-\\d{2}$"), true);
        }
        if (!type.isInstanceOf(Keyword.class)) {
            return null;
        }
        ArrayNode values = schema.putArray("enum");
        Arrays.stream(type.getErasedType().getEnumConstants())
                .forEach(value -> values.add(((Keyword) value).keyword()));
        return new CustomDefinition(schema, true);
    }
}
