package dev.indexwright.formula.columns;

import dev.indexwright.formula.Call;
import dev.indexwright.formula.Formula;
import dev.indexwright.text.Fractions;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Operators and functions of a security's own values. What has no answer is empty, and leaves a {@link Gap}. */
final class Arithmetic {
    private static final double DAYS_IN_YEAR = 365.25;

    private Arithmetic() {}

    static Values of(Call call, List<Values> parts, Frame frame) {
        BitSet known = frame.known();
        Values first = parts.get(0);
        Values last = parts.get(parts.size() - 1);
        return switch (call.operation()) {
            case PLUS -> finite(call, first.combine(last, Double::sum), parts, known);
            case MINUS -> finite(call, first.combine(last, (a, b) -> a - b), parts, known);
            case TIMES -> finite(call, first.combine(last, (a, b) -> a * b + 0.0), parts, known);
            case DIVIDE -> finite(call, first.combine(last, (a, b) -> a / b + 0.0), parts, known);
            // StrictMath gives the same last bit on every machine, which a ledger's replay relies on.
            case POWER ->
                finite(call, first.combine(last, (a, b) -> Double.isNaN(a) ? a : StrictMath.pow(a, b)), parts, known);
            case SQRT -> finite(call, first.map(Math::sqrt), parts, known);
            case LN -> finite(call, first.map(StrictMath::log), parts, known);
            case EXP -> finite(call, first.map(StrictMath::exp), parts, known);
            case NEGATE -> first.map(value -> 0 - value);
            case ABS -> first.map(Math::abs);
            case TRIM -> first.map(Numbers::trimmed);
            case ROUND -> first.map(value -> Numbers.rounded(value, parts.size() == 1 ? 0 : (int) last.at(0)));
            case MIN ->
                parts.stream()
                        .reduce((one, other) -> one.combine(other, Math::min))
                        .orElseThrow();
            case MAX ->
                parts.stream()
                        .reduce((one, other) -> one.combine(other, Math::max))
                        .orElseThrow();
            case COALESCE -> parts.stream().reduce(Arithmetic::coalesce).orElseThrow();
            case YEAR ->
                first.map(day -> Double.isNaN(day)
                        ? day
                        : LocalDate.ofEpochDay((long) day).getYear());
            case NUMBER_IN ->
                first.map(code -> Double.isNaN(code)
                        ? code
                        : Fractions.within(frame.vocabulary().text(code)));
            case YEARS_BETWEEN -> first.combine(last, (from, to) -> (to - from) / DAYS_IN_YEAR);
        };
    }

    private static Values coalesce(Values first, Values fallback) {
        Values found = first.combine(fallback, (value, other) -> Double.isNaN(value) ? other : value);
        return found.with(first.gaps()
                .faults()
                .and(first.gaps().lacks().among(found::isEmpty))
                .and(fallback.gaps().among(first::isEmpty)));
    }

    /** Makes empty whatever is no number, and says why for those whose parts were numbers. */
    static Values finite(Formula formula, Values result, List<Values> parts, BitSet known) {
        if (result.isCommon() && Double.isFinite(result.at(0))) {
            return result;
        }
        Values one = parts.get(0);
        Values other = parts.get(parts.size() - 1);
        Map<Gap.Cause, BitSet> faults = new EnumMap<>(Gap.Cause.class);
        for (int security = known.nextSetBit(0); security >= 0; security = known.nextSetBit(security + 1)) {
            if (!Double.isFinite(result.at(security)) && !one.isEmpty(security) && !other.isEmpty(security)) {
                faults.computeIfAbsent(
                                cause(formula, one.at(security), other.at(security), result.at(security)),
                                cause -> new BitSet())
                        .set(security);
            }
        }
        Gaps gaps = result.gaps();
        for (Map.Entry<Gap.Cause, BitSet> fault : faults.entrySet()) {
            gaps = gaps.and(Gaps.of(formula, fault.getKey(), fault.getValue()));
        }
        return faults.isEmpty()
                ? result
                : result.map(value -> Double.isFinite(value) ? value : Double.NaN)
                        .with(gaps);
    }

    private static Gap.Cause cause(Formula formula, double one, double other, double result) {
        Call.Operation operation = formula instanceof Call call ? call.operation() : Call.Operation.DIVIDE;
        if (operation == Call.Operation.DIVIDE ? other == 0 : operation == Call.Operation.POWER && one == 0) {
            return Gap.Cause.DIVISION_BY_ZERO;
        }
        return Double.isNaN(result) || operation == Call.Operation.LN ? Gap.Cause.OUTSIDE_DOMAIN : Gap.Cause.TOO_LARGE;
    }
}
