package dev.indexwright.kind;

import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.output.workbook.Worksheet;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProvenLevel;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One index's day as a workbook. A kind puts in its inputs, its workings and a formula for each level. */
public final class Proof {

    private static final String VALUE = "Value";

    private final List<LevelExplanation> days;
    private final Worksheet inputs;
    private final Worksheet workings;
    private final Worksheet result;
    private final Map<String, Term> named = new HashMap<>();
    private final List<ProvenLevel> proven = new ArrayList<>();

    /** The explanations are of one index, in each of its currencies. */
    public Proof(List<LevelExplanation> days) {
        this.days = days;
        String title = days.get(0).name() + ", " + days.get(0).date();
        this.inputs = new Worksheet("Inputs", title + ": inputs");
        this.workings = new Worksheet("Workings", title + ": workings");
        this.result = new Worksheet("Level", title);
        inputs.note("Every number here is given. Change one, and the other sheets follow.");
        workings.note("Every number here is a formula.");
        result.note(
                "The formulas start from the sheet Inputs. Indexwright's own level stands beside each, as a plain number.");
        days.get(0).committee().forEach(decision -> result.note("The " + decision));
    }

    public LocalDate day() {
        return days.get(0).date();
    }

    /** Throws on an index's first day. */
    public LocalDate previousDay() {
        return Optional.ofNullable(days.get(0).previousDate())
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        day() + " is the first day of index " + days.get(0).index()
                                + ", so its level is not worked out from anything",
                        "choose a later day"));
    }

    public Block inputs(String heading) {
        return inputs.block(heading);
    }

    public Block workings(String heading) {
        return workings.block(heading);
    }

    /** What a reader must know of the inputs. */
    public void note(String note) {
        inputs.note(note);
    }

    /** One value. Asked for twice, it is the same cell. */
    public Term input(String name, double value, CellStyle style) {
        return named.computeIfAbsent(
                name, any -> inputs("The day").line().text("Input", name).given(VALUE, value, style));
    }

    public Term input(String name, LocalDate date) {
        return named.computeIfAbsent(
                name, any -> inputs("The day").line().text("Input", name).given(VALUE, date));
    }

    /** One step on the way to a level. Asked for twice, it is the same cell. */
    public Term step(String name, Term formula, CellStyle style) {
        return named.computeIfAbsent(
                name, any -> workings("The index").line().text("Step", name).formula(VALUE, formula, style));
    }

    /** Since the previous close. */
    public Term calendarDays() {
        Term previous = input("Previous day", previousDay());
        return step("Calendar days", input("Day", day()).minus(previous), CellStyle.PLAIN);
    }

    /** What a unit of cash has earned since the previous close. */
    public Term interest(Optional<InterestRate> rate, SeriesMarket market) {
        return rate.map(given -> step(
                        "Interest on cash",
                        input(
                                        given.series() + ", percent",
                                        market.require(given.series())
                                                .values()
                                                .floorEntry(previousDay())
                                                .getValue(),
                                        CellStyle.PLAIN)
                                .over(100)
                                .times(calendarDays())
                                .over(given.basis()),
                        CellStyle.PERCENT))
                .orElse(Term.of(0));
    }

    /** Units of one currency for a unit of another. The role says which day's, and is empty for this day's. */
    public Term rate(String from, String to, String role, double rate) {
        return from.equals(to)
                ? Term.of(1)
                : input(to + " per " + from + (role.isEmpty() ? "" : ", " + role), rate, CellStyle.DECIMAL);
    }

    /** The currencies in which the index has a level. */
    public List<String> currencies() {
        return days.stream().map(LevelExplanation::currency).toList();
    }

    public List<LevelExplanation.Step> steps(String currency) {
        return days.get(currencies().indexOf(currency)).levels();
    }

    /** Each level in a currency is its previous one, times the growth that the function gives for it. */
    public void chain(String currency, Function<ReturnType, Term> growth) {
        steps(currency)
                .forEach(step -> level(
                        currency,
                        step,
                        previousLevel(currency, step)
                                .times(growth.apply(step.returnType()))
                                .atLeast(0)));
    }

    public Term previousLevel(String currency, LevelExplanation.Step step) {
        return input("Level of " + previousDay() + ", " + label(currency, step), step.previousLevel(), CellStyle.LEVEL);
    }

    public void level(String currency, LevelExplanation.Step step, Term formula) {
        figure(currency, label(currency, step), formula, step.level());
    }

    private static String label(String currency, LevelExplanation.Step step) {
        return step.ticker().isEmpty() ? currency + " " + step.returnType().keyword() : step.ticker();
    }

    /** A result, beside the engine's. */
    public void figure(String currency, String label, Term formula, double ours) {
        Block.Line line = result.block("Levels").line().text("Series", label);
        Term worked = line.formula("This workbook", formula, CellStyle.LEVEL);
        line.formula("Difference", worked.minus(line.given("Indexwright", ours, CellStyle.LEVEL)), CellStyle.TINY);
        proven.add(new ProvenLevel(days.get(0).index(), currency, label, formula.value(), ours));
    }

    public List<ProvenLevel> levels() {
        return proven;
    }

    public List<Worksheet> sheets() {
        return List.of(inputs, workings, result);
    }
}
