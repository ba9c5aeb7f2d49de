package dev.indexwright.methodology.read;

import dev.indexwright.problem.Problems;
import dev.indexwright.text.Keyword;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.List;

/** The keys that each part of a file accepts. A test holds the JSON Schemas to this list. */
enum Shape implements Keyword {
    BOND(
            Shape.EVERY_KIND + " indices variants stale_limit"
                    + " schedule cash accrual partial_redemptions sub_index_weights capping_prices effective_maturity short_yield fields defaults tables capping"),
    RISK_CONTROL(
            Shape.EVERY_KIND + " indices variants stale_limit"
                    + " components rate rate_basis target_volatility max_leverage short_decay long_decay lag seed_days trading_days rebalance unpublished"),
    IMPLIED_VOLATILITY(Shape.EVERY_KIND + " indices variants stale_limit"
            + " formula roll_days delta_cut_off zero_bids_in_a_row bad_quotes underlyings context"),
    CORRELATION(
            Shape.EVERY_KIND + " variants stale_limit"
                    + " series pairs context method returns window lag subtract_mean max_missing_days implied_term_days split_jump summary_periods"),
    CONTEXT("series name beside"),
    UNDERLYING("id strikes coupon_bp recovery years"),
    VOLATILITY_INDEX("id name launch_date first_value_date underlying horizon_days range_months publish"),
    SERIES("series return currency"),
    ASSUMPTION("id says setting"),
    SCHEDULE("frequency month reference announcement"),
    FIELD("type optional values"),
    DEFAULTS("coupon_type frequency day_count ex_coupon calendar"),
    RULE("id says source after until require exclude top prefer drl unless"),
    TOP("count by per"),
    PREFER("within where among"),
    CAP("id says source after until group_by limit large_from reduce_to procedure unless when_infeasible"),
    INDEX("id name parent launch_date first_value_date base rules capping publish"),
    BASE("date value"),
    LIMITS("max_daily_move max_stale_share"),
    PUBLICATION("ticker aliases currency return"),
    CALENDAR("name years weekend includes holidays closures"),
    YEARS("from to"),
    HOLIDAY("name day observed from to except_years except_between");

    private static final String EVERY_KIND =
            "format extends name kind description source notice assumptions calendar calendars rules publication";

    private final String keys;

    Shape(String keys) {
        this.keys = keys;
    }

    List<String> keys() {
        return List.of(keys.split(" ", -1));
    }

    Section read(YamlNode node, Problems problems) {
        String id = node.asMapping().textOf("id");
        return new Section(node, id.isEmpty() ? "the " + keyword() : keyword() + " " + id, keys(), problems);
    }
}
