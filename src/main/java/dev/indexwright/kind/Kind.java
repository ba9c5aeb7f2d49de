package dev.indexwright.kind;

import dev.indexwright.formula.Scope;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.ShortYield;
import dev.indexwright.table.TableFormat;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A kind of index. Each is listed once, in {@code META-INF/services}, and nothing outside its own package names it. */
public interface Kind {
    /** What a methodology writes after {@code kind:}. */
    String keyword();

    /** The top-level keys that it adds to those of every methodology. */
    List<String> keys();

    /** Reads its keys into one family or, for an attached kind, into any number. Faults go to the document's problems. */
    List<? extends Family> read(Document document);

    /** Whether its keys may stand in a methodology of any kind, as {@code variants} does. */
    default boolean isAttached() {
        return false;
    }

    /** The tables that it reads, beside the series, exchange rates and committee decisions that any kind may. */
    default List<TableFormat> tables() {
        return List.of();
    }

    /** The names that its conditions can use before a methodology adds its own; empty if it has no conditions. */
    default Optional<Scope> scope() {
        return Optional.empty();
    }

    /** What a ledger keeps of each day, beside the levels. */
    default List<DayFile> dayFiles() {
        return List.of();
    }

    /** The data sets that it can invent. The one named after the kind goes with {@code starter.yaml} and {@code starter.feature}, in its package. */
    default List<Sample> samples() {
        return List.of();
    }

    /** The keyword of the sample on which its templates run. */
    default String templateSample() {
        return keyword();
    }

    /** Its classes of Gherkin steps. */
    default List<Class<?>> steps() {
        return List.of();
    }

    /** A kind whose securities can be priced outside any index. */
    interface WithAnalytics extends Kind {
        /** A methodology, if there is one, supplies market defaults and calendars, and whatever else is not given. */
        Analytics analytics(
                Optional<Definition> methodology,
                Path data,
                LocalDate day,
                Optional<LocalDate> settlement,
                Optional<ShortYield> shortYield);
    }
}
