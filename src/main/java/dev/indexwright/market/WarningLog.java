package dev.indexwright.market;

import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes every warning on, and keeps a count and the first few of each type. */
public final class WarningLog {

    private final RunListener listener;
    private final Map<Warning.Type, Long> counts = new EnumMap<>(Warning.Type.class);
    private final Map<Warning.Type, List<Warning>> first = new EnumMap<>(Warning.Type.class);

    private final Plausibility plausibility;

    public WarningLog(RunListener listener) {
        this(listener, MarketWatch.NONE);
    }

    public WarningLog(RunListener listener, MarketWatch watch) {
        this.listener = listener;
        this.plausibility = new Plausibility(this::add, watch);
    }

    public MarketWatch watch() {
        return plausibility.watch();
    }

    /** Its doubts come to this log. */
    public Plausibility plausibility() {
        return plausibility;
    }

    public void add(@Nullable LocalDate date, String index, String id, Warning.Type type, String detail) {
        add(new Warning(date, index, id, type, detail));
    }

    public void add(Warning warning) {
        Warning.Type type = warning.type();
        if (counts.merge(type, 1L, Long::sum) <= WarningSummary.KEPT) {
            first.computeIfAbsent(type, key -> new ArrayList<>()).add(warning);
        }
        listener.warned(warning);
    }

    public void addAll(List<Problem> aboutInput) {
        aboutInput.forEach(problem -> add(of(problem)));
    }

    public static Warning of(Problem aboutInput) {
        String place = aboutInput.location().file().isEmpty() ? "" : aboutInput.location() + ": ";
        return new Warning(
                null,
                "",
                "",
                Warning.Type.INPUT,
                place + aboutInput.message() + (aboutInput.hint().isEmpty() ? "" : "; " + aboutInput.hint()));
    }

    public List<WarningSummary> summaries() {
        return first.entrySet().stream()
                .map(type -> new WarningSummary(
                        type.getKey(),
                        type.getKey().concern(),
                        counts.getOrDefault(type.getKey(), 0L),
                        List.copyOf(type.getValue())))
                .sorted(Comparator.comparing(WarningSummary::concern))
                .toList();
    }

    /** Flags a committee's decisions, and returns them. */
    public List<CommitteeDecision> note(List<CommitteeDecision> decisions) {
        decisions.forEach(decision ->
                add(decision.date(), decision.index(), decision.id(), Warning.Type.COMMITTEE, decision.toString()));
        return decisions;
    }
}
