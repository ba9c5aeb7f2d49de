package dev.indexwright.kind.futures;

import dev.indexwright.kind.Document;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.read.IndexReader;
import dev.indexwright.methodology.read.StepReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Inheriting;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the keys of a methodology whose kind is {@code futures}. */
public final class FuturesReader {
    /** They stand at the top for every index, and in an index for that one. */
    public static final List<String> TERMS =
            List.of("root", "roll", "weighting", "disruption", "unpriced_months", "interest");

    private FuturesReader() {}

    /** Empty only if a problem was recorded. */
    static Optional<FuturesFamily> read(Document document) {
        Optional<BusinessCalendar> calendar = document.calendar();
        IndexReader listings = new IndexReader(document.problems());
        List<FuturesIndex> indices = listings.sections(document.editions(), TERMS).stream()
                .flatMap(sections ->
                        index(listings.fundedListing(sections.latest().own()), sections, document.problems()).stream())
                .toList();
        Optional<String> rate = indices.stream().anyMatch(FuturesIndex::hasTotalReturn)
                ? document.latest().requiredValue("rate", Scalar::text)
                : Optional.empty();
        List<Clause> clauses =
                StepReader.read(document.editions(), List.of(FuturesFamily.Step.values()), document.problems());
        return calendar.map(days -> new FuturesFamily(days, indices, rate, clauses));
    }

    private static Optional<FuturesIndex> index(Listing listing, Dated<Inheriting> owners, Problems problems) {
        Dated<Optional<String>> roots = owners.map(owner ->
                owner.of("root").requiredValue("root", root -> root.text().toUpperCase(Locale.ROOT)));
        if (roots.all().stream().distinct().count() > 1) {
            owners.latest().of("root").errorAt("root", "'root' cannot have versions");
        }
        boolean paysInterest =
                listing.publications().stream().anyMatch(series -> series.returnType() == ReturnType.TOTAL);
        Dated<Optional<FuturesTerms>> terms = owners.map(owner -> terms(owner, paysInterest, problems));
        return roots.latest()
                .filter(root -> terms.all().stream().allMatch(Optional::isPresent))
                .map(root -> new FuturesIndex(listing, root, terms.map(Optional::orElseThrow)));
    }

    private static Optional<FuturesTerms> terms(Inheriting owner, boolean paysInterest, Problems problems) {
        FuturesTerms.Weighting weighting =
                owner.of("weighting").keyword("weighting", FuturesTerms.Weighting.QUANTITIES);
        FuturesTerms.Disruption disruption =
                owner.of("disruption").keyword("disruption", FuturesTerms.Disruption.CONTINUE);
        Set<FuturesTerms.Estimate> estimates = owner.of("unpriced_months")
                .optional(
                        "unpriced_months",
                        list -> list.asScalars().stream()
                                .map(word -> word.keyword(FuturesTerms.Estimate.class))
                                .collect(Collectors.toSet()))
                .orElse(Set.of());
        Section section = owner.of("interest");
        if (paysInterest && !section.has("interest")) {
            problems.error(
                    section.location(),
                    section.title() + " publishes a total return, and so needs 'interest'",
                    "write 'added', as VIX futures indices have it, or 'compounded', as commodity indices do");
        }
        FuturesTerms.Interest interest = section.keyword("interest", FuturesTerms.Interest.ADDED);
        return owner.of("roll")
                .required("roll", node -> RollReader.read(node, problems))
                .map(roll -> new FuturesTerms(roll, weighting, disruption, estimates, interest));
    }
}
