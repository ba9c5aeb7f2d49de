package dev.indexwright.construction.selection;

import dev.indexwright.construction.measure.Lookback;
import dev.indexwright.construction.measure.SecurityRows;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.universe.SecurityRow;
import dev.indexwright.universe.Universe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** Keeps every known security's questions up to date across rebalancings. The rules see only the securities that may have changed. */
final class Screening {
    /** More would save few sessions, and hold a case for every security for longer. */
    private static final int QUESTIONS_AT_ONCE = 20;

    private final Universe universe;
    private final ConditionRules questions;
    private final ScreeningValues values;
    private final Answers answers;
    private final RuleFile conditions;
    private final SecurityRows rows;
    private final Lookback lookback;
    private BitSet replaced = new BitSet();

    Screening(Plan plan, Universe universe, Lookback lookback) {
        this.universe = universe;
        this.lookback = lookback;
        this.questions = new ConditionRules(plan);
        this.values = new ScreeningValues(plan, questions, universe.table());
        this.answers = new Answers(questions.all().size());
        this.rows = new SecurityRows(universe);
        this.conditions = questions.compile();
    }

    boolean isFor(Plan plan, Universe securities) {
        return values.plan().equals(plan) && universe.equals(securities);
    }

    /** Starts a rebalancing. The function gives the securities that pass a rule, as {@link Readings} describes. */
    void open(SelectionDay day, BiFunction<Integer, String, Optional<BitSet>> passing) {
        replaced = rows.moveTo(day.dates().reference());
        values.moveTo(new Readings(lookback, rows, day, passing));
        answers.reopen(replaced);
        replaced.and(rows.known());
    }

    /** Puts these criteria's questions to the rules. Each is asked once at a rebalancing. */
    void ask(List<Integer> criteria) {
        int[] asked = criteria.stream()
                .flatMapToInt(criterion -> questions.wiring(criterion).questions())
                .toArray();
        for (int first = 0; first < asked.length; first += QUESTIONS_AT_ONCE) {
            Map<Integer, Cases> cases = new LinkedHashMap<>();
            for (int question : Arrays.copyOfRange(asked, first, Math.min(asked.length, first + QUESTIONS_AT_ONCE))) {
                ConditionRule rule = questions.all().get(question);
                BitSet changed = values.tracker().changed(rule, values.readings());
                changed.or(replaced);
                changed.and(rows.known());
                cases.put(question, new Cases(rule, changed, values));
            }
            conditions.fireApart(cases.values().stream()
                    .flatMap(each -> each.distinct().stream())
                    .toList());
            cases.forEach((question, each) -> each.copyTo(answers.raised(question)));
        }
    }

    BitSet known() {
        return (BitSet) rows.known().clone();
    }

    boolean isKnown(int security) {
        return rows.known().get(security);
    }

    SecurityRow row(int security) {
        return rows.of(security).row();
    }

    Candidate candidate(int security) {
        return new Candidate(security, rows.of(security), values);
    }

    ScreeningValues values() {
        return values;
    }

    /** The securities that are new or have news, and those for which one of a criterion's answers has changed. */
    BitSet changed(int criterion) {
        BitSet changed = answers.changed(questions.wiring(criterion));
        changed.or(replaced);
        return changed;
    }

    /** The securities for which one of a criterion's questions stands raised. Not to be changed. */
    BitSet raised(int criterion, ToIntFunction<ConditionRules.Wiring> question) {
        return answers.raised(question.applyAsInt(questions.wiring(criterion)));
    }

    boolean isExempt(int criterion, int security) {
        return answers.isRaised(questions.wiring(criterion).exempt(), security);
    }

    boolean isPreferred(int criterion, int security) {
        return answers.isRaised(questions.wiring(criterion).preferred(), security);
    }

    /** Whether a security competes for a place in a ranking: it is not exempt, and lacks no value. */
    boolean contends(int criterion, int security) {
        return !isExempt(criterion, security)
                && !answers.isRaised(questions.wiring(criterion).dataMissing(), security);
    }

    /** Those of the securities that had not been repaid by the reference date. The rest can displace no other. */
    BitSet outstanding(BitSet securities) {
        BitSet live = (BitSet) securities.clone();
        live.and(values.readings().outstanding());
        return live;
    }
}
