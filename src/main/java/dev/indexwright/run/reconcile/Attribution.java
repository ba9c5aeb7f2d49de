package dev.indexwright.run.reconcile;
import dev.indexwright.result.Reconciliation.Effects;
import dev.indexwright.result.Reconciliation.Cause.Type;

import dev.indexwright.kind.Absence;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.Comparator;
import dev.indexwright.kind.DayPart;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import dev.indexwright.text.Numbers;
import java.util.Optional;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.calc.ReturnParts;
import dev.indexwright.result.ReturnType;
import java.util.Set;
import java.util.stream.Stream;
import java.util.function.ToDoubleFunction;
import java.util.TreeMap;
import static java.util.Objects.requireNonNull;
/** Splits one series' gaps into membership, weight, price, income and currency, security by security. */
final class Attribution {

    private static final double NOISE = 1e-7;
    private static final int MOST_FINDINGS = 30;

    private final SeriesGaps gaps;
    private final OfficialBook book;
    private final NavigableMap<LocalDate, Effects> byDay = new TreeMap<>();
    private final Map<String, Effects> byName = new TreeMap<>();
    private final Map<Absence, Sided> oneSided = new LinkedHashMap<>();
    private final NavigableMap<LocalDate, Integer> positions = new TreeMap<>();
    private final Map<Suspect, Map<Integer, Double>> suspects = new LinkedHashMap<>();

    /** Who alone holds a security, and at what weight. */
    record Sided(boolean ours, double weight) {}

    /** One kind of effect of one security. */
    private record Suspect(Part part, String id) {}

    private enum Part {
        MEMBERSHIP(Type.REBALANCING, Effects::membership, "%s is on one side only"),
        WEIGHT(Type.REBALANCING, Effects::weight, "%s has another weight in the official index"),
        PRICE(Type.PRICE, Effects::price, "%s has another price in the official constituents"),
        INCOME(Type.INCOME, Effects::income, "%s earns other income in the official constituents"),
        CURRENCY(Type.CURRENCY, Effects::currency, "%s has another exchange rate in the official constituents");

        private final Type cause;

        @SuppressWarnings("ImmutableEnumChecker") // An accessor.
        private final ToDoubleFunction<Effects> effect;

        private final String words;

        Part(Type cause, ToDoubleFunction<Effects> effect, String words) {
            this.cause = cause;
            this.effect = effect;
            this.words = words;
        }
    }

    Attribution(SeriesGaps gaps, OfficialBook book) {
        this.gaps = gaps;
        this.book = book;
        IntStream.range(0, gaps.days().size()).forEach(position -> positions.put(gaps.day(position).date(), position));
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
        return new ReturnParts(type == ReturnType.PRICE ? 0 : both.interest(), type == ReturnType.INTEREST ? 0 : both.price());
    }

    private double ours(DayPart part) {
        return counted(part.earned(), part.currencyGrowth()).total();
    }

    private double theirs(OfficialBook.Position position) {
        return counted(position.earned().earned(), position.earned().currencyGrowth()).total();
    }

    /**
     * Each side is set against its own return on what both hold, so that a missing member is not also a change in every
     * other weight. Cash, which makes either side's weights up to a whole, is held by both.
     */
    private void split(PartsRequest.Day day, Map<String, OfficialBook.Position> theirs) {
        Map<Boolean, List<DayPart>> shared = day.held().stream().filter(part -> part.weight() != 0).collect(Collectors.partitioningBy(part -> theirs.containsKey(part.id())));
        List<DayPart> common = requireNonNull(shared.get(true));
        Map<String, OfficialBook.Position> theirsOnly = new TreeMap<>(theirs);
        common.forEach(part -> theirsOnly.remove(part.id()));
        Function<DayPart, OfficialBook.Position> twin = part -> requireNonNull(theirs.get(part.id()));
        double ourScale = reciprocal(1 - requireNonNull(shared.get(false)).stream().mapToDouble(DayPart::weight).sum());
        double theirScale = reciprocal(1 - theirsOnly.values().stream().mapToDouble(OfficialBook.Position::weight).sum());
        double ourCommon = ourScale * common.stream().mapToDouble(part -> part.weight() * ours(part)).sum();
        double theirCommon = theirScale * common.stream().mapToDouble(part -> twin.apply(part).weight() * theirs(twin.apply(part))).sum();
        double cashTilt = common.stream().mapToDouble(part -> ourScale * part.weight() - theirScale * twin.apply(part).weight()).sum();
        byDay.put(day.date(), Effects.NONE);
        for (DayPart part : requireNonNull(shared.get(false))) {
            add(day, part.id(), part.id(), new Effects(part.weight() * (ours(part) - ourCommon), 0, 0, 0, 0, 0));
            oneSided.putIfAbsent(new Absence(day.setOn(), day.index(), part.id()), new Sided(true, part.weight()));
        }
        theirsOnly.forEach((id, position) -> {
            add(day, id, id, new Effects(position.earned().equals(OfficialReturn.UNKNOWN) ? 0 : -position.weight() * (theirs(position) - theirCommon), 0, 0, 0, 0, 0));
            oneSided.putIfAbsent(new Absence(day.setOn(), day.index(), id), new Sided(false, position.weight()));
        });
        for (DayPart part : common) {
            OfficialReturn other = twin.apply(part).earned();
            double weight = theirScale * twin.apply(part).weight();
            ReturnParts atTheirRate = counted(part.earned(), other.currencyGrowth());
            ReturnParts official = counted(other.earned(), other.currencyGrowth());
            add(day, part.id(), part.currency(), new Effects(0, (ourScale * part.weight() - weight) * (ours(part) - ourCommon), weight * (atTheirRate.price() - official.price()),
                    weight * (atTheirRate.interest() - official.interest()), weight * (ours(part) - atTheirRate.total()), 0));
        }
        add(day, "cash", "", new Effects(0, cashTilt * ourCommon, 0, 0, 0, 0));
    }

    private static double reciprocal(double share) {
        return Math.abs(share) < NOISE ? 0 : 1 / share;
    }

    /** The effects are fractions. */
    private void add(PartsRequest.Day day, String id, String currency, Effects of) {
        double unit = SeriesGaps.BASIS_POINTS;
        Effects effects = new Effects(unit * of.membership(), unit * of.weight(), unit * of.price(), unit * of.income(), unit * of.currency(), 0);
        byDay.merge(day.date(), effects, Effects::plus);
        int position = positions.ceilingEntry(day.date()).getValue();
        for (Part part : Part.values()) {
            double effect = part.effect.applyAsDouble(effects);
            if (gaps.day(position).isBreak() && Math.abs(effect) > 0.05 * Math.abs(gaps.gap(position))) {
                suspects.computeIfAbsent(new Suspect(part, part == Part.CURRENCY ? currency : id), any -> new TreeMap<>()).merge(position, effect, Double::sum);
            }
        }
        if (size(effects) > NOISE) {
            byName.merge(id, effects, Effects::plus);
        }
    }

    private static double size(Effects effects) {
        return Stream.of(Part.values()).mapToDouble(part -> Math.abs(part.effect.applyAsDouble(effects))).sum();
    }

    Map<Absence, Sided> oneSided() {
        return oneSided;
    }

    /** Empty if the official constituents cover no day. */
    Optional<Reconciliation.Split> split(List<Reconciliation.OneSided> explained) {
        List<Reconciliation.SplitDay> days = gaps.days().stream()
                .filter(day -> gaps.ours().levels().subMap(day.previous(), false, day.date(), true).keySet().stream().allMatch(byDay::containsKey))
                .map(day -> {
                    Effects sum = byDay.subMap(day.previous(), false, day.date(), true).values().stream().reduce(Effects.NONE, Effects::plus);
                    return new Reconciliation.SplitDay(day.date(), sum.plus(new Effects(0, 0, 0, 0, 0, day.gap() - sum.sum())));
                })
                .toList();
        List<Reconciliation.NameEffects> names = byName.entrySet().stream().map(each -> new Reconciliation.NameEffects(each.getKey(), each.getValue())).sorted(Comparator.comparingDouble(each -> -size(each.effects()))).toList();
        return Optional.of(new Reconciliation.Split(days.stream().map(Reconciliation.SplitDay::effects).reduce(Effects.NONE, Effects::plus), days, names, explained)).filter(any -> !days.isEmpty());
    }

    /** The effects that make up much of some breaks. */
    List<Finding> findings(List<Reconciliation.OneSided> explained) {
        return suspects.entrySet().stream()
                .map(each -> finding(each.getKey(), each.getValue(), explained))
                .filter(finding -> finding.fit() > 0.1)
                .sorted(Comparator.comparingDouble(finding -> -finding.fit() * gaps.size(finding.days().stream().mapToInt(day -> day))))
                .limit(MOST_FINDINGS)
                .toList();
    }

    private Finding finding(Suspect suspect, Map<Integer, Double> effects, List<Reconciliation.OneSided> explained) {
        double size = gaps.size(effects.keySet().stream().mapToInt(day -> day));
        double left = effects.entrySet().stream().mapToDouble(day -> Math.abs(gaps.gap(day.getKey()) - day.getValue())).sum();
        Map.Entry<Integer, Double> largest = Collections.max(effects.entrySet(), Comparator.comparingDouble(day -> Math.abs(day.getValue())));
        String subject = explained.stream()
                .filter(name -> suspect.part() == Part.MEMBERSHIP && name.id().equals(suspect.id()))
                .findFirst()
                .map(name -> "%s is %s from %s%s: %s".formatted(name.id(), name.ours() ? "ours alone" : "in the official index and not in ours", name.rebalanceDate(), name.rule().isEmpty() ? "" : ", by rule " + name.rule(), name.detail()))
                .orElse(suspect.part().words.formatted(suspect.id()));
        return new Finding(suspect.part().cause, suspect.id(), List.copyOf(effects.keySet()), 1 - left / size, 1,
                "%s. That shows on %s, and most on %s, where it gives %s of a gap of %s.".formatted(subject, Numbers.count(effects.size(), "day"), gaps.day(largest.getKey()).date(), Numbers.gap(largest.getValue()), Numbers.gap(gaps.gap(largest.getKey()))));
    }
}
