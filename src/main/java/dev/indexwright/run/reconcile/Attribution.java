package dev.indexwright.run.reconcile;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.Absence;
import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Effects;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Splits one series' gaps into membership, weight, price, income and currency, security by security. */
final class Attribution {

    private static final double NOISE = 1e-7;

    private final SeriesGaps gaps;
    private final OfficialBook book;
    private final NavigableMap<LocalDate, Effects> byDay = new TreeMap<>();
    private final Map<String, Effects> byName = new TreeMap<>();
    private final Map<Absence, Sided> oneSided = new LinkedHashMap<>();
    private final NavigableMap<LocalDate, Integer> positions = new TreeMap<>();
    private final SplitCauses causes;

    /** Who alone holds a security, and at what weight. */
    record Sided(boolean ours, double weight) {}

    Attribution(SeriesGaps gaps, OfficialBook book) {
        this.causes = new SplitCauses(gaps);
        this.gaps = gaps;
        this.book = book;
        IntStream.range(0, gaps.days().size())
                .forEach(position -> positions.put(gaps.day(position).date(), position));
    }

    boolean wants(LocalDate day) {
        return book.reaches(day) && !day.isAfter(positions.lastKey());
    }

    Set<String> ids(LocalDate day) {
        return book.ids(day);
    }

    void see(PartsRequest.Day day) {
        book.on(day).filter(any -> day.date().isAfter(gaps.day(0).previous())).ifPresent(theirs -> split(day, theirs));
    }

    /** In the index's currency, with only the parts that the series counts. */
    private ReturnParts counted(ReturnParts own, double currency) {
        ReturnParts both = own.converted(currency);
        ReturnType type = gaps.ours().returnType();
        return new ReturnParts(
                type == ReturnType.PRICE ? 0 : both.interest(), type == ReturnType.INTEREST ? 0 : both.price());
    }

    private double ours(DayPart part) {
        return counted(part.earned(), part.currencyGrowth()).total();
    }

    private double theirs(OfficialBook.Position position) {
        return counted(position.earned().earned(), position.earned().currencyGrowth())
                .total();
    }

    /**
     * Each side is set against its own return on what both hold, so that a missing member is not also a change in every
     * other weight. Cash, which makes either side's weights up to a whole, is held by both.
     */
    private void split(PartsRequest.Day day, Map<String, OfficialBook.Position> theirs) {
        Map<Boolean, List<DayPart>> shared = day.held().stream()
                .filter(part -> part.weight() != 0)
                .collect(Collectors.partitioningBy(part -> theirs.containsKey(part.id())));
        List<DayPart> common = requireNonNull(shared.get(true));
        Map<String, OfficialBook.Position> theirsOnly = new TreeMap<>(theirs);
        common.forEach(part -> theirsOnly.remove(part.id()));
        Function<DayPart, OfficialBook.Position> twin = part -> requireNonNull(theirs.get(part.id()));
        double ourScale = reciprocal(1
                - requireNonNull(shared.get(false)).stream()
                        .mapToDouble(DayPart::weight)
                        .sum());
        double theirScale = reciprocal(1
                - theirsOnly.values().stream()
                        .mapToDouble(OfficialBook.Position::weight)
                        .sum());
        double ourCommon = ourScale
                * common.stream()
                        .mapToDouble(part -> part.weight() * ours(part))
                        .sum();
        double theirCommon = theirScale
                * common.stream()
                        .mapToDouble(part -> twin.apply(part).weight() * theirs(twin.apply(part)))
                        .sum();
        double cashTilt = common.stream()
                .mapToDouble(part ->
                        ourScale * part.weight() - theirScale * twin.apply(part).weight())
                .sum();
        byDay.put(day.date(), Effects.NONE);
        for (DayPart part : requireNonNull(shared.get(false))) {
            add(day, part.id(), part.id(), new Effects(part.weight() * (ours(part) - ourCommon), 0, 0, 0, 0, 0));
            oneSided.putIfAbsent(new Absence(day.setOn(), day.index(), part.id()), new Sided(true, part.weight()));
        }
        theirsOnly.forEach((id, position) -> {
            boolean unknown = position.earned().equals(OfficialReturn.UNKNOWN);
            double missed = unknown ? 0 : -position.weight() * (theirs(position) - theirCommon);
            add(day, id, id, new Effects(missed, 0, 0, 0, 0, 0));
            oneSided.putIfAbsent(new Absence(day.setOn(), day.index(), id), new Sided(false, position.weight()));
        });
        for (DayPart part : common) {
            OfficialReturn other = twin.apply(part).earned();
            double weight = theirScale * twin.apply(part).weight();
            ReturnParts atTheirRate = counted(part.earned(), other.currencyGrowth());
            ReturnParts official = counted(other.earned(), other.currencyGrowth());
            add(
                    day,
                    part.id(),
                    part.currency(),
                    new Effects(
                            0,
                            (ourScale * part.weight() - weight) * (ours(part) - ourCommon),
                            weight * (atTheirRate.price() - official.price()),
                            weight * (atTheirRate.interest() - official.interest()),
                            weight * (ours(part) - atTheirRate.total()),
                            0));
        }
        add(day, "cash", "", new Effects(0, cashTilt * ourCommon, 0, 0, 0, 0));
    }

    private static double reciprocal(double share) {
        return Math.abs(share) < NOISE ? 0 : 1 / share;
    }

    /** The effects are fractions. */
    private void add(PartsRequest.Day day, String id, String currency, Effects of) {
        double unit = SeriesGaps.BASIS_POINTS;
        Effects effects = new Effects(
                unit * of.membership(),
                unit * of.weight(),
                unit * of.price(),
                unit * of.income(),
                unit * of.currency(),
                0);
        byDay.merge(day.date(), effects, Effects::plus);
        causes.see(positions.ceilingEntry(day.date()).getValue(), id, currency, effects);
        if (size(effects) > NOISE) {
            byName.merge(id, effects, Effects::plus);
        }
    }

    private static double size(Effects effects) {
        return DoubleStream.of(
                        effects.membership(), effects.weight(), effects.price(), effects.income(), effects.currency())
                .map(Math::abs)
                .sum();
    }

    Map<Absence, Sided> oneSided() {
        return oneSided;
    }

    /** Empty if the official constituents cover no day. */
    Optional<Reconciliation.Split> split(List<Reconciliation.OneSided> explained) {
        List<Reconciliation.SplitDay> days = gaps.days().stream()
                .filter(day -> gaps.ours().levels().subMap(day.previous(), false, day.date(), true).keySet().stream()
                        .allMatch(byDay::containsKey))
                .map(day -> {
                    Effects sum = byDay.subMap(day.previous(), false, day.date(), true).values().stream()
                            .reduce(Effects.NONE, Effects::plus);
                    return new Reconciliation.SplitDay(
                            day.date(), sum.plus(new Effects(0, 0, 0, 0, 0, day.gap() - sum.sum())));
                })
                .toList();
        List<Reconciliation.NameEffects> names = byName.entrySet().stream()
                .map(each -> new Reconciliation.NameEffects(each.getKey(), each.getValue()))
                .sorted(Comparator.comparingDouble(each -> -size(each.effects())))
                .toList();
        return Optional.of(new Reconciliation.Split(
                        days.stream().map(Reconciliation.SplitDay::effects).reduce(Effects.NONE, Effects::plus),
                        days,
                        names,
                        explained))
                .filter(any -> !days.isEmpty());
    }

    SplitCauses causes() {
        return causes;
    }
}
