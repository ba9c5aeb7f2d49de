package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.DateUnit;
import dev.indexwright.condition.Dependence;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Unit;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.market.Redenominations;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.Universe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out the values that conditions compare. It compares nothing itself. */
final class TermValues {

    /** A term's value for a security, held as {@link FieldType} describes. */
    interface Reader {
        double of(Candidate security);
    }

    private record Span(double from, double to) {}

    private final BusinessCalendar calendar;
    private final Universe universe;
    private final Vocabulary vocabulary;
    private final Map<Span, BitSet> pricedInSpan = new HashMap<>();
    private final Map<ConditionRules.Operand, Reader> readers = new HashMap<>();
    private final List<Scheduled> scheduled = new ArrayList<>();
    private SelectionDay selectionDay;

    TermValues(BusinessCalendar calendar, Universe universe, SelectionDay selectionDay) {
        this.calendar = calendar;
        this.universe = universe;
        this.vocabulary = universe.table().vocabulary();
        this.selectionDay = selectionDay;
    }

    /** A value that is the same for every security, and so is worked out once for each rebalancing. */
    private static final class Scheduled implements Reader {
        private final Reader source;
        private double value = Double.NaN;

        Scheduled(Reader source) {
            this.source = source;
        }

        @Override
        public double of(Candidate security) {
            if (Double.isNaN(value)) {
                value = source.of(security);
            }
            return value;
        }
    }

    void moveTo(SelectionDay next) {
        selectionDay = next;
        pricedInSpan.clear();
        scheduled.forEach(term -> term.value = Double.NaN);
    }

    SelectionDay selectionDay() {
        return selectionDay;
    }

    Reader reader(Term term, int owner) {
        ConditionRules.Operand key = ConditionRules.Operand.of(term, owner);
        Reader reader = readers.get(key);
        if (reader == null) {
            reader = build(term, owner);
            if (Dependence.of(term) == Dependence.SCHEDULE) {
                Scheduled once = new Scheduled(reader);
                scheduled.add(once);
                reader = once;
            }
            readers.put(key, reader);
        }
        return reader;
    }

    private Reader build(Term term, int owner) {
        if (term instanceof Term.Literal literal) {
            double value = value(literal);
            return security -> value;
        }
        if (term instanceof Term.Column column) {
            return security -> security.known().value(column.field());
        }
        if (term instanceof Term.Supplied supplied) {
            return supplied(supplied.name(), owner);
        }
        if (term instanceof Term.Shifted shifted) {
            Reader date = reader(shifted.date(), owner);
            return security -> shift(date.of(security), shifted, security);
        }
        if (term instanceof Term.Lookup lookup) {
            return lookup(lookup, owner);
        }
        if (term instanceof Term.Contains contains) {
            Reader text = reader(contains.subject(), owner);
            Map<Double, Double> answers = new HashMap<>(Map.of(Double.NaN, 0.0));
            String sought = Vocabulary.key(contains.sought());
            return security -> answers.computeIfAbsent(
                    text.of(security),
                    code -> Vocabulary.key(vocabulary.text(code)).contains(sought) ? 1.0 : 0.0);
        }
        Reader from = reader(((Term.PricedBetween) term).from(), owner);
        Reader to = reader(((Term.PricedBetween) term).to(), owner);
        return security -> isPriced(security.ordinal(), from.of(security), to.of(security)) ? 1 : 0;
    }

    private Reader lookup(Term.Lookup lookup, int owner) {
        if (lookup.key() instanceof Term.Column column
                && column.unit() == Unit.CURRENCY
                && universe.redenominations().isPresent()) {
            Map<String, Double> byUnit = new HashMap<>();
            return security ->
                    byUnit.computeIfAbsent(security.row().text(column.field()), unit -> entryFor(unit, lookup));
        }
        Reader key = reader(lookup.key(), owner);
        Map<Double, Double> table = new HashMap<>();
        lookup.table().entries().forEach((text, value) -> table.put((double) vocabulary.code(text), value(value)));
        return security -> table.getOrDefault(key.of(security), Double.NaN);
    }

    /** The unit's own entry; failing that, the entry for another unit of its currency, converted if it is a sum of money. */
    private double entryFor(String unit, Term.Lookup lookup) {
        Redenominations units = universe.redenominations().orElseThrow();
        Map<String, Term.Literal> entries = lookup.table().entries();
        return Stream.concat(Stream.of(unit), units.units(unit).stream())
                .filter(entries::containsKey)
                .findFirst()
                .map(listed -> units.convert(
                        value(requireNonNull(entries.get(listed))), listed, lookup.isMoney() ? unit : listed))
                .orElse(Double.NaN);
    }

    double value(Term.Literal literal) {
        return literal instanceof Term.Words words ? vocabulary.code(words.value()) : ((Term.Constant) literal).value();
    }

    private Reader supplied(Name name, int owner) {
        Map<Name, Reader> common = Map.of(
                Name.IS_MEMBER, security -> selectionDay.before().of(owner).get(security.ordinal()) ? 1 : 0,
                Name.LAST_PRICE, security -> selectionDay.prices().price(security.ordinal()),
                Name.REBALANCE_DATE, security -> days(selectionDay.dates().rebalance()),
                Name.REFERENCE_DATE, security -> days(selectionDay.dates().reference()),
                Name.ANNOUNCEMENT_DATE, security -> days(selectionDay.dates().announcement()),
                Name.NEXT_BUSINESS_DAY,
                        security -> days(calendar.shift(selectionDay.dates().rebalance(), 1)),
                Name.MONTH_END, security -> days(selectionDay.dates().month().atEndOfMonth()));
        return common.getOrDefault(
                name, security -> security.known().value(name, selectionDay.dates(), selectionDay.accrualDate()));
    }

    private double shift(double from, Term.Shifted shift, Candidate security) {
        if (Double.isNaN(from)) {
            return from;
        }
        LocalDate date = date(from);
        if (shift.step() == DateUnit.BUSINESS_DAYS && !calendar.covers(date)) {
            throw new InputException(
                    security.row().location(),
                    "'%s' cannot be worked out for bond %s: %s is outside calendar '%s'"
                            .formatted(shift.text(), security.getId(), date, calendar.name()),
                    "count in days instead");
        }
        LocalDate moved = switch (shift.step()) {
            case DAYS -> date.plusDays(shift.amount());
            case BUSINESS_DAYS -> calendar.shift(date, shift.amount());
            case MONTHS -> date.plusMonths(shift.amount());
            case YEARS -> date.plusYears(shift.amount());
        };
        return days(shift.keepsMonthEnd() ? moved.withDayOfMonth(moved.lengthOfMonth()) : moved);
    }

    private boolean isPriced(int security, double from, double to) {
        if (Double.isNaN(from + to)) {
            return false;
        }
        PriceHistory prices = selectionDay.prices();
        if (to == days(selectionDay.dates().reference())) {
            return prices.isPricedSince(security, (long) from);
        }
        return pricedInSpan
                .computeIfAbsent(new Span(from, to), span -> prices.pricedBetween(date(from), date(to)))
                .get(security);
    }

    private static LocalDate date(double days) {
        return LocalDate.ofEpochDay((long) days);
    }

    private static double days(LocalDate date) {
        return (double) date.toEpochDay();
    }
}
