package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.ConditionParser;
import dev.indexwright.condition.Scope;
import dev.indexwright.field.BondFields;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.Validity;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.List;

/** What any bond needs before it can be weighted, whatever its methodology says. */
final class BuiltInChecks {

    /** A colon cannot be part of a user's rule id. */
    private static final String PREFIX = "built-in:";

    static final Criterion TERMS = check(
            "terms",
            "The bond has the terms that it takes to value it.",
            "currency is not empty and par is not empty and dated_date is not empty and (coupon_type = 'zero'"
                    + " or coupon is not empty and frequency is not empty and day_count is not empty)",
            Criterion.Stage.SCREEN);

    static final List<Criterion> ALL = List.of(
            TERMS,
            check(
                    "price",
                    "The bond has had a price by the reference date.",
                    "last_price is not empty",
                    Criterion.Stage.SCREEN),
            check(
                    "outstanding",
                    "Something is left to hold on the rebalancing date.",
                    "face_held > 0",
                    Criterion.Stage.DELETE));

    private BuiltInChecks() {}

    static boolean isBuiltIn(Criterion criterion) {
        return criterion.id().startsWith(PREFIX);
    }

    private static Criterion check(String name, String says, String require, Criterion.Stage stage) {
        Scalar text = new Scalar(require, false, new SourceText("", Path.of(""), require), 0, require.length());
        Condition condition = ConditionParser.parse(text, name, new Scope(BondFields.STANDARD, List.of()));
        Clause clause = new Clause(PREFIX + name, says, "", Validity.ALWAYS, Location.NOWHERE);
        return new Criterion(clause, Criterion.FAMILY, stage, new RuleTest.Require(condition), null, null);
    }
}
