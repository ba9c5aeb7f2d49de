package dev.indexwright.kind;

import dev.indexwright.committee.Committee;
import dev.indexwright.methodology.Assumption;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A methodology of any kind.
 *
 * @param source the document that it encodes, or empty
 * @param notice what must be said wherever its results are shown, or empty
 * @param families its kind's own first, and each after those that it reads
 * @param externals the other methodologies that its families read
 * @param staleLimit for how many business days an input series may keep its prior value
 * @param editions the document as it stands between changes, with any overlay applied
 * @param files every file that it was read from, its own first
 * @param warnings what is odd about it but not wrong
 */
public record Definition(
        String name,
        Kind kind,
        String description,
        String source,
        String notice,
        List<Assumption> assumptions,
        List<Family> families,
        List<External> externals,
        Dated<Integer> staleLimit,
        Dated<PublicationLimits> publication,
        Dated<Mapping> editions,
        List<SourceText> files,
        List<Problem> warnings) {

    /** The business days for which a missing value is carried, unless {@code stale_limit} says otherwise. */
    public static final int USUAL_STALE_DAYS = 5;

    /** The family of its own kind. */
    public Family family() {
        return families.get(0);
    }

    /** Those of its own families. */
    public List<Listing> ownListings() {
        return families.stream().flatMap(family -> family.listings().stream()).toList();
    }

    /** Its own, and then those of other methodologies that it is built on. */
    public List<Listing> listings() {
        return Stream.concat(
                        ownListings().stream(), externals.stream().flatMap(external -> external.listings().stream()))
                .toList();
    }

    /** Itself, and every methodology that it is built on, however indirectly. */
    public Stream<Definition> withExternals() {
        return Stream.concat(
                Stream.of(this),
                externals.stream().flatMap(external -> external.methodology().withExternals()));
    }

    /** The Drools that it runs, each file once. */
    public List<RuleText> rules() {
        return Stream.concat(
                        withExternals()
                                .flatMap(each -> each.families().stream())
                                .flatMap(family -> family.rules().stream()),
                        Stream.of(RuleFile.shippedText(Committee.RULES)))
                .distinct()
                .toList();
    }

    /** Every chart of a run that has something to draw. */
    public List<Panel> charts(RunResult result) {
        return family().charts(result).stream()
                .filter(panel -> !panel.chart().lines().isEmpty())
                .toList();
    }

    /** The files that its families write, each once. */
    public Collection<Output> outputs() {
        Map<OutputFile, Output> outputs = new EnumMap<>(OutputFile.class);
        families.forEach(family -> family.outputs().forEach(output -> outputs.putIfAbsent(output.file(), output)));
        return outputs.values();
    }

    /** By id, ticker or alias. Throws if there is none. */
    public Listing listing(String word) {
        return Listing.find(word, listings())
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        "the methodology has no index '" + word + "'",
                        Listing.hint(word, listings())));
    }

    /** One of the securities that its indices hold, such as {@code bond}; empty if they hold none. */
    public String holds() {
        return family() instanceof HoldingFamily holding ? holding.assetClass().noun() : "";
    }

    /** Throws if its indices hold no securities. */
    public HoldingFamily holdingFamily() {
        if (family() instanceof HoldingFamily holding) {
            return holding;
        }
        throw new InputException(
                Location.of(files.get(0).name()),
                "this is only for indices that hold securities, and the methodology's kind is " + kind.keyword(),
                "'explain' without --id shows any day of any index");
    }
}
