package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.DateUnit;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.data.BondData;
import dev.indexwright.data.LastPrices;
import dev.indexwright.data.Redenominations;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the values that conditions compare. It compares nothing itself. */
final class TermValues {

    /** A term's value for a bond, held as {@link FieldType} describes. */
    interface Reader {
        double of(Candidate bond);
    }

    private record Span(double from, double to) {}

    private final BusinessCalendar calendar;
    private final BondData data;
    private final Map<Span, BitSet> pricedInSpan = new HashMap<>();
    private final Map<Signals.Operand, Reader> readers = new HashMap<>();
    private final List<Scheduled> scheduled = new ArrayList<>();
    private Occasion occasion;

    TermValues(BusinessCalendar calendar, BondData data, Occasion occasion) {
        this.calendar = calendar;
        this.data = data;
        this.occasion = occasion;
    }

    /** A value that is the same for every bond, and so is worked out once for each rebalancing. */
    private static final class Scheduled implements Reader {
        private final Reader source;
        private double value = Double.NaN;

        Scheduled(Reader source) {
            this.source = source;
        }

        @Override
        public double of(Candidate bond) {
            if (Double.isNaN(value)) {
                value = source.of(bond);
            }
            return value;
        }
    }

    void moveTo(Occasion next) {
        occasion = next;
        pricedInSpan.clear();
        scheduled.forEach(term -> term.value = Double.NaN);
    }

    Occasion occasion() {
        return occasion;
    }

    Reader reader(Term term, int owner) {
        Signals.Operand key = Signals.Operand.of(term, owner);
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
            return bond -> value;
        }
        if (term instanceof Term.Column column) {
            return bond -> bond.cell(column.field());
        }
        if (term instanceof Term.Supplied supplied) {
            return supplied(supplied.name(), owner);
        }
        if (term instanceof Term.Shifted shifted) {
            Reader date = reader(shifted.date(), owner);
            return bond -> shift(date.of(bond), shifted, bond);
        }
        if (term instanceof Term.Lookup lookup) {
            return lookup(lookup, owner);
        }
        if (term instanceof Term.Contains contains) {
            Reader text = reader(contains.subject(), owner);
            Map<Double, Double> answers = new HashMap<>(Map.of(Double.NaN, 0.0));
            String sought = Vocabulary.key(contains.sought());
            return bond -> answers.computeIfAbsent(
                    text.of(bond),
                    code -> Vocabulary.key(data.bonds().vocabulary().text(code)).contains(sought) ? 1.0 : 0.0);
        }
        Reader from = reader(((Term.PricedBetween) term).from(), owner);
        Reader to = reader(((Term.PricedBetween) term).to(), owner);
        return bond -> isPriced(bond.ordinal(), from.of(bond), to.of(bond)) ? 1 : 0;
    }

    private Reader lookup(Term.Lookup lookup, int owner) {
        if (lookup.key().equals(new Term.Column(BondFields.CURRENCY))
                && !data.rates().redenominations().changes().isEmpty()) {
            Map<String, Double> byUnit = new HashMap<>();
            return bond -> byUnit.computeIfAbsent(bond.row().currency(), unit -> entryFor(unit, lookup));
        }
        Reader key = reader(lookup.key(), owner);
        Map<Double, Double> table = new HashMap<>();
        lookup.table()
                .entries()
                .forEach((text, value) ->
                        table.put((double) data.bonds().vocabulary().code(text), value(value)));
        return bond -> table.getOrDefault(key.of(bond), Double.NaN);
    }

    /** The unit's own entry; failing that, the entry for another unit of its currency, converted if it is a sum of money. */
    private double entryFor(String unit, Term.Lookup lookup) {
        Redenominations units = data.rates().redenominations();
        Map<String, Term.Literal> entries = lookup.table().entries();
        return Stream.concat(Stream.of(unit), units.units(unit).stream())
                .filter(entries::containsKey)
                .findFirst()
                .map(listed -> units.convert(
                        value(requireNonNull(entries.get(listed))), listed, lookup.isMoney() ? unit : listed))
                .orElse(Double.NaN);
    }

    private double value(Term.Literal literal) {
        return literal instanceof Term.Words words
                ? data.bonds().vocabulary().code(words.value())
                : ((Term.Constant) literal).value();
    }

    private Reader supplied(Name name, int owner) {
        return switch (name) {
            case LOWEST_RATING ->
                bond -> bond.getLowestRating() == null
                        ? Double.NaN
                        : bond.getLowestRating().quality();
            case EFFECTIVE_MATURITY -> bond -> days(bond.getEffectiveMaturity());
            case IS_MEMBER -> bond -> occasion.before().of(owner).get(bond.ordinal()) ? 1 : 0;
            case LAST_PRICE -> bond -> occasion.prices().price(bond.ordinal());
            case FACE_HELD ->
                bond -> data.repayments()
                        .faceHeld(bond.ordinal(), bond.row(), occasion.dates().rebalance(), occasion.accrualDate());
            case REBALANCE_DATE -> bond -> days(occasion.dates().rebalance());
            case REFERENCE_DATE -> bond -> days(occasion.dates().reference());
            case ANNOUNCEMENT_DATE -> bond -> days(occasion.dates().announcement());
            case NEXT_BUSINESS_DAY ->
                bond -> days(calendar.shift(occasion.dates().rebalance(), 1));
            case MONTH_END -> bond -> days(occasion.dates().month().atEndOfMonth());
        };
    }

    private double shift(double from, Term.Shifted shift, Candidate bond) {
        if (Double.isNaN(from)) {
            return from;
        }
        LocalDate date = date(from);
        if (shift.unit() == DateUnit.BUSINESS_DAYS && !calendar.covers(date)) {
            throw new InputException(
                    bond.row().location(),
                    "'%s' cannot be worked out for bond %s: %s is outside calendar '%s'"
                            .formatted(shift.text(), bond.getId(), date, calendar.name()),
                    "count in days instead");
        }
        LocalDate moved = switch (shift.unit()) {
            case DAYS -> date.plusDays(shift.amount());
            case BUSINESS_DAYS -> calendar.shift(date, shift.amount());
            case MONTHS -> date.plusMonths(shift.amount());
            case YEARS -> date.plusYears(shift.amount());
        };
        return days(shift.keepsMonthEnd() ? moved.withDayOfMonth(moved.lengthOfMonth()) : moved);
    }

    private boolean isPriced(int bond, double from, double to) {
        if (Double.isNaN(from + to)) {
            return false;
        }
        LastPrices prices = occasion.prices();
        if (to == days(occasion.dates().reference())) {
            return prices.isPricedSince(bond, (long) from);
        }
        return pricedInSpan
                .computeIfAbsent(new Span(from, to), span -> prices.pricedBetween(date(from), date(to)))
                .get(bond);
    }

    private static LocalDate date(double days) {
        return LocalDate.ofEpochDay((long) days);
    }

    private static double days(@Nullable LocalDate date) {
        return date == null ? Double.NaN : (double) date.toEpochDay();
    }
}
