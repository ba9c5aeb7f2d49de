package dev.indexwright.kind.variant;

import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Output;
import dev.indexwright.market.Quote;
import dev.indexwright.methodology.History;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RuleText;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A series worked out from another.
 *
 * @param history null to start when the underlying does, at 100
 * @param publication its ticker, with the currency and return type that follow from the underlying and the formula
 */
public record Variant(
        String id,
        String name,
        Source source,
        Dated<VariantFormula> formula,
        @Nullable History history,
        Publication publication,
        BusinessCalendar calendar)
        implements Family {

    /** What a variant is of. */
    public sealed interface Source {}

    /** A series of one of the family's indices, or an earlier variant. */
    public record Calculated(String index, String currency, ReturnType returnType) implements Source {}

    /** A series in the data. */
    public record Given(InputSeries series) implements Source {}

    public Listing listing() {
        return new Listing(
                id,
                name,
                history == null ? new History(LocalDate.MIN, LocalDate.MIN, 100, null) : history,
                List.of(publication));
    }

    @Override
    public List<Listing> listings() {
        return List.of(listing());
    }

    @Override
    public Needs needs() {
        VariantFormula latest = formula.latest();
        Optional<InterestRate> rate = latest instanceof VariantFormula.Geared geared
                ? geared.rate()
                : latest instanceof VariantFormula.Targeted target ? target.rate() : Optional.empty();
        return new Needs(
                source instanceof Calculated index ? List.of(index.index()) : List.of(),
                source instanceof Given given ? List.of(given.series().id()) : List.of(),
                rate.map(InterestRate::series).stream().toList(),
                List.of(),
                latest instanceof VariantFormula.FairValue fair ? List.of(fair.suffix()) : List.of(),
                latest instanceof VariantFormula.Hedged);
    }

    @Override
    public int daysOfHistory() {
        return formula.versions().get(0).value() instanceof VariantFormula.Targeted target
                ? target.settings().seedDays()
                : 0;
    }

    @Override
    public List<RuleText> rules() {
        return source instanceof Given || formula.latest() instanceof VariantFormula.Targeted
                ? List.of(RuleFile.shippedText(Quote.RULES))
                : List.of();
    }

    @Override
    public List<Output> outputs() {
        return formula.latest() instanceof VariantFormula.Targeted
                ? List.of(Output.LEVELS, Output.EXPOSURES)
                : List.of(Output.LEVELS);
    }

    @Override
    public Calculator open(Inputs inputs) {
        return run -> VariantIndex.run(this, run);
    }
}
