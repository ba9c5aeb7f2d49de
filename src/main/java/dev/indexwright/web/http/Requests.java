package dev.indexwright.web.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a request into its route's record. A name that the record lacks is refused, so a slip is never ignored. */
final class Requests {

    /** No more than a methodology file may hold, so whatever is saved can be read again. */
    static final int MOST_BYTES = 1_000_000;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .addHandler(new Keywords())
            .addModule(new SimpleModule()
                    .addDeserializer(LocalDate.class, new FromText<>(Dates::iso))
                    .addDeserializer(Instant.class, new FromText<>(Dates::instant)))
            .build();

    private Requests() {}

    static <I extends Record> I read(Route<I, ?> route, Context request) throws IOException {
        JsonNode given = route.takesBody() ? body(request) : parameters(request);
        List<String> names = Arrays.stream(route.input().getRecordComponents())
                .map(part -> spelt(part.getName()))
                .toList();
        given.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw bad(("unknown name '" + name + "'; " + Suggestions.hint(name, names)).replaceFirst("; $", ""));
            }
        });
        for (RecordComponent part : route.input().getRecordComponents()) {
            if (isRequired(part) && !given.hasNonNull(spelt(part.getName()))) {
                throw bad("'" + spelt(part.getName()) + "' is missing");
            }
        }
        try {
            return MAPPER.treeToValue(given, route.input());
        } catch (JsonMappingException e) {
            String name = e.getPath().isEmpty() ? "" : e.getPath().get(0).getFieldName();
            throw bad("'" + name + "' cannot have this value; /api/openapi.json gives its form");
        }
    }

    static String spelt(String javaName) {
        return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(javaName);
    }

    static boolean isRequired(RecordComponent part) {
        return !part.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static JsonNode body(Context request) throws IOException {
        // The declared length cannot be relied on: a body may come in chunks.
        byte[] bytes = request.req().getInputStream().readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "a request may have at most " + Numbers.fixed(MOST_BYTES, 0) + " bytes");
        }
        try {
            JsonNode body = MAPPER.readTree(bytes);
            if (!body.isObject()) {
                throw bad("the body must be a JSON object");
            }
            return body;
        } catch (JsonProcessingException e) {
            throw bad("the body is not valid JSON: " + e.getOriginalMessage());
        }
    }

    private static JsonNode parameters(Context request) {
        ObjectNode given = MAPPER.createObjectNode();
        request.queryParamMap().forEach((name, values) -> {
            if (values.size() != 1) {
                throw bad("'" + name + "' must have one value");
            }
            given.put(name, values.get(0));
        });
        request.pathParamMap().forEach(given::put);
        return given;
    }

    private static Refusal bad(String message) {
        return new Refusal(HttpStatus.BAD_REQUEST, message);
    }

    private static final class FromText<T> extends JsonDeserializer<T> {

        private final transient Function<String, Optional<T>> parse;

        FromText(Function<String, Optional<T>> parse) {
            this.parse = parse;
        }

        @Override
        public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return parse.apply(json.getValueAsString(""))
                    .orElseThrow(() -> JsonMappingException.from(json, "not a date"));
        }
    }

    /** An enum is described, and answered, as its keyword, which has hyphens where its name has underscores. */
    private static final class Keywords extends DeserializationProblemHandler {
        @Override
        public Object handleWeirdStringValue(
                DeserializationContext context, Class<?> type, String value, String failure) {
            return Stream.ofNullable(type.getEnumConstants())
                    .<Object>flatMap(Stream::of)
                    .filter(constant ->
                            constant instanceof Keyword word && word.keyword().equals(value))
                    .findFirst()
                    .orElse(NOT_HANDLED);
        }
    }
}
