package dev.indexwright.methodology.read;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Scope;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Problems;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.List;
import java.util.Optional;

/** Reads a rule's {@code top}: a ranking, with its buffer and its limit on a group. */
record TopReader(Scope scope, Problems problems, String owner) {
    Optional<RuleTest> read(YamlNode node) {
        Section section = Shape.TOP.read(node, problems);
        if (section.has("count") == section.has("coverage")) {
            section.error(
                    section.has("count")
                            ? "a ranking has 'count' or 'coverage', and not both"
                            : section.title() + " needs 'count' or 'coverage'");
        }
        Optional<RuleTest.Size> size = section.<RuleTest.Size>optionalValue("count", value -> places(value, 1))
                .or(() -> section.optional("coverage", this::coverage).flatMap(read -> read));
        List<FormulaParser.SortKey> by = section.required(
                        "by",
                        keys -> keys.asScalars().stream()
                                .map(key -> FormulaParser.sortKey(key, owner, scope))
                                .toList())
                .orElse(List.of());
        Formula per = section.optionalValue("per", this::group).orElse(null);
        RuleTest.AtMost atMost =
                section.optional("at_most", this::atMost).flatMap(read -> read).orElse(null);
        return size.map(
                taken -> new RuleTest.Top(taken, by, per, buffer(section, taken).orElse(null), atMost));
    }

    /** What a ranking or a cap divides securities by. */
    Formula group(Scalar value) {
        Formula group = FormulaParser.formula(value, owner, scope);
        if (group.type() == FieldType.NUMBER && group instanceof Formula.Column) {
            throw value.error(
                    "expected a text field, but " + group.text() + " is a number field",
                    "to make bands of it, name a measure such as: if par > 1 billion then 'large' else 'small'");
        }
        return group;
    }

    private static RuleTest.Places places(Scalar value, int least) {
        return value.text().endsWith("%")
                ? new RuleTest.Places(RuleReader.weight(value), true)
                : new RuleTest.Places(value.wholeNumber(least, Integer.MAX_VALUE), false);
    }

    private Optional<RuleTest.Size> coverage(YamlNode node) {
        Section section = Shape.COVERAGE.read(node, problems);
        Optional<Double> reach = section.requiredValue("reach", RuleReader::weight);
        return section.requiredValue("of", value -> FormulaParser.formula(value, owner, scope, FieldType.NUMBER))
                .flatMap(of -> reach.map(share -> new RuleTest.Coverage(of, share)));
    }

    private Optional<RuleTest.AtMost> atMost(YamlNode node) {
        Section section = Shape.AT_MOST.read(node, problems);
        Optional<Integer> count = section.requiredValue("count", value -> value.wholeNumber(1, Integer.MAX_VALUE));
        return section.requiredValue("per", this::group)
                .flatMap(per -> count.map(most -> new RuleTest.AtMost(most, per)));
    }

    private static Optional<RuleTest.Buffer> buffer(Section section, RuleTest.Size size) {
        if (section.has("enter") && !section.has("keep")) {
            section.errorAt(
                    "enter", "'enter' has no effect without 'keep', the last rank at which a member is preferred");
        }
        RuleTest.Places taken = size instanceof RuleTest.Coverage coverage
                ? new RuleTest.Places(coverage.reach(), true)
                : (RuleTest.Places) size;
        RuleTest.Places enter =
                section.optionalValue("enter", value -> places(value, 0)).orElse(new RuleTest.Places(0, false));
        Optional<RuleTest.Places> keep = section.optionalValue("keep", value -> places(value, 1));
        if (enter.isShare() == taken.isShare() && enter.amount() > taken.amount()) {
            section.errorAt("enter", "'enter' cannot be more than the ranking takes");
        }
        if (keep.filter(last -> last.isShare() == taken.isShare() && last.amount() < taken.amount())
                .isPresent()) {
            section.errorAt("keep", "'keep' cannot be less than the ranking takes");
        }
        return keep.map(last -> new RuleTest.Buffer(enter, last));
    }
}
