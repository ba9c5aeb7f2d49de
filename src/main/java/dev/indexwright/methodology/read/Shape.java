package dev.indexwright.methodology.read;

import dev.indexwright.problem.Problems;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.List;

/** The keys that one part of a file accepts. A test holds the JSON Schema to every constant of this type. */
public record Shape(String keyword, List<String> keys) {
    public static final Shape METHODOLOGY = of(
            "methodology",
            "format extends name kind description source notice assumptions calendar calendars rules publication stale_limit");
    public static final Shape ASSUMPTION = of("assumption", "id says setting alternatives");

    public static final Shape SERIES = of("series", "series return currency methodology index");
    static final Shape SCHEDULE =
            of("schedule", "frequency month day reference announcement pricing if_closed select_in");
    static final Shape FIELD = of("field", "type optional values table");
    static final Shape MEASURE = of("measure", "id is says source from after until");
    static final Shape WEIGHTING = of("weighting", "by id says source");
    static final Shape RULE = of("rule", "id says source from after until require exclude top prefer drl unless");
    static final Shape TOP = of("top", "count coverage by per enter keep at_most");
    static final Shape COVERAGE = of("coverage", "of reach");
    static final Shape AT_MOST = of("at_most", "count per");
    static final Shape PREFER = of("prefer", "within where among");
    static final Shape CAP = of(
            "cap",
            "id says source from after until group_by limit floor when_above large_from reduce_to scale_to procedure unless when_infeasible");
    static final Shape INDEX = of(
            "index",
            "id name parent launch_date first_value_date last_value_date base schedule rules weighting capping publish");
    static final Shape BASE = of("base", "date value");
    static final Shape PUBLICATION = of("publication", "ticker aliases currency return");
    static final Shape CALENDAR = of("calendar", "name years weekend includes holidays closures");
    static final Shape YEARS = of("years", "from to");
    static final Shape HOLIDAY = of("holiday", "name day observed from to only_years except_years except_between");

    /** The keys are separated by spaces. */
    public static Shape of(String keyword, String keys) {
        return new Shape(keyword, List.of(keys.split(" ", -1)));
    }

    public Section read(YamlNode node, Problems problems) {
        String id = node.asMapping().textOf("id");
        return new Section(node, id.isEmpty() ? "the " + keyword : keyword + " " + id, keys, problems);
    }
}
