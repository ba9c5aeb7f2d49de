package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.Universe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;

/** Keeps every known security's questions up to date across rebalancings. The rules see only the securities that may have changed. */
final class Screening {

    /** More would save few sessions, and hold a case for every security for longer. */
    private static final int QUESTIONS_AT_ONCE = 20;

    private final Universe universe;
    private final ConditionRules questions;
    private final ScreeningValues values;
    private final Answers answers;
    private final ChangeTracker tracker;
    private final RuleFile conditions;
    private BitSet replaced = new BitSet();
    /** Only those of the known securities mean anything. */
    private final Candidate[] candidates;

    private final BitSet known = new BitSet();

    /** The day, counted from 1970, on which each security next has a new row or a redemption. */
    private final long[] nextNews;

    private LocalDate reference = LocalDate.MAX;

    Screening(Plan plan, BusinessCalendar calendar, Universe universe, SelectionDay first) {
        this.universe = universe;
        this.questions = new ConditionRules(plan);
        this.values = new ScreeningValues(plan, questions, new TermValues(calendar, universe, first), universe.table());
        this.answers = new Answers(questions.all().size());
        this.candidates = new Candidate[universe.table().count()];
        this.nextNews = new long[candidates.length];
        this.tracker = new ChangeTracker(plan, questions, values.terms(), candidates.length);
        this.conditions = questions.compile();
    }

    boolean isFor(Plan plan, Universe securities) {
        return values.plan().equals(plan) && universe.equals(securities);
    }

    void screen(SelectionDay selectionDay) {
        values.terms().moveTo(selectionDay);
        replaced = replaceChanged(selectionDay.dates().reference());
        universe.settle();
        answers.reopen(replaced);
        replaced.and(known);
        tracker.look(known, replaced, candidates);
        List<Case> unseen = new ArrayList<>();
        List<Runnable> copies = new ArrayList<>();
        for (int question = 0; question < questions.all().size(); question++) {
            Cases cases = new Cases(
                    question,
                    questions.all().get(question),
                    tracker.changed(question, known, replaced),
                    tracker,
                    this::candidate);
            BitSet raised = answers.raised(question);
            unseen.addAll(cases.distinct());
            copies.add(() -> cases.copyTo(raised));
            if (copies.size() == QUESTIONS_AT_ONCE
                    || question == questions.all().size() - 1) {
                conditions.fireApart(unseen);
                copies.forEach(Runnable::run);
                unseen.clear();
                copies.clear();
            }
        }
    }

    private BitSet replaceChanged(LocalDate day) {
        if (day.isBefore(reference)) {
            Arrays.fill(nextNews, Long.MIN_VALUE);
        }
        reference = day;
        long today = day.toEpochDay();
        BitSet news = new BitSet();
        for (int security = 0; security < candidates.length; security++) {
            if (nextNews[security] <= today) {
                KnownSecurity now = universe.on(security, day);
                if (now != null) {
                    candidates[security] = new Candidate(security, now, values);
                }
                nextNews[security] = universe.nextNewsAfter(security, day).toEpochDay();
                known.set(security, now != null);
                news.set(security);
            }
        }
        return news;
    }

    BitSet known() {
        return (BitSet) known.clone();
    }

    boolean isKnown(int security) {
        return known.get(security);
    }

    Candidate candidate(int security) {
        return requireNonNull(candidates[security]);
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
        BitSet live = new BitSet();
        securities.stream()
                .filter(security -> candidate(security).known().isOutstanding(reference))
                .forEach(live::set);
        return live;
    }
}
