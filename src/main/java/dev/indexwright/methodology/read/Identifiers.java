package dev.indexwright.methodology.read;

import dev.indexwright.formula.Scope;
import dev.indexwright.yaml.Scalar;
import java.util.regex.Pattern;

/** The forms of the names that users choose. */
public final class Identifiers {

    private static final Pattern ID = Pattern.compile("[\\p{L}\\d][\\p{L}\\d_.+-]*");
    private static final Pattern NAME = Pattern.compile("[a-z][a-z\\d_]*");
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");

    private Identifiers() {}

    public static String id(Scalar value) {
        return matching(value, ID, "an id", "use letters, digits and hyphens, such as minimum-par");
    }

    /** A name for use in conditions. */
    static String newName(Scalar value, Scope scope) {
        if (scope.isTaken(value.text())) {
            throw value.error("the name '" + value.text() + "' is already in use");
        }
        return matching(value, NAME, "a name", "use lower-case letters, digits and underscores, such as esg_score");
    }

    public static String currency(Scalar value) {
        return matching(value, CURRENCY, "a currency", "use a three-letter code in capitals, such as USD");
    }

    private static String matching(Scalar value, Pattern form, String what, String hint) {
        if (!form.matcher(value.text()).matches()) {
            throw value.error("'" + value.text() + "' cannot be " + what, hint);
        }
        return value.text();
    }
}
