package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.util.List;

/** A value in a YAML file. The {@code as} methods throw a located error when it has another shape. */
public sealed interface YamlNode permits Scalar, Sequence, Mapping {

    Location location();

    default Scalar asScalar() {
        if (this instanceof Scalar scalar && !scalar.isBlank()) {
            return scalar;
        }
        throw mismatch("a single value");
    }

    default Mapping asMapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw mismatch("'key: value' pairs");
    }

    default List<YamlNode> asList() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        throw mismatch("a list");
    }

    /** A list of values, where a single value counts as a list of one. */
    default List<Scalar> asScalars() {
        return this instanceof Sequence sequence
                ? sequence.items().stream().map(YamlNode::asScalar).toList()
                : List.of(asScalar());
    }

    default InputException error(String message) {
        return error(message, "");
    }

    default InputException error(String message, String hint) {
        return new InputException(location(), message, hint);
    }

    private InputException mismatch(String expected) {
        String found = this instanceof Sequence ? "a list" : "'key: value' pairs";
        if (this instanceof Scalar scalar) {
            found = scalar.isBlank() ? "nothing" : "'" + scalar.text() + "'";
        }
        return error("expected " + expected + ", but found " + found);
    }
}
