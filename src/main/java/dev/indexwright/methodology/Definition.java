package dev.indexwright.methodology;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import java.util.List;
import java.util.stream.Stream;

/**
 * A methodology of any kind.
 *
 * @param source the document that it encodes, or empty
 * @param notice what must be said wherever its results are shown, or empty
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
        Family family,
        List<Variant> variants,
        Dated<Integer> staleLimit,
        Dated<PublicationLimits> publication,
        Dated<Mapping> editions,
        List<SourceText> files,
        List<Problem> warnings) {

    /** The family's indices, then the variants. */
    public List<Listing> listings() {
        return Stream.concat(family.listings().stream(), variants.stream().map(Variant::listing))
                .toList();
    }

    /** By id, ticker or alias. Throws if there is none. */
    public Listing listing(String word) {
        return Listing.find(word, listings())
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        "the methodology has no index '" + word + "'",
                        Listing.hint(word, listings())));
    }

    /** Throws for a family of another kind. */
    public BondFamily bondFamily() {
        if (family instanceof BondFamily bonds) {
            return bonds;
        }
        throw new InputException(
                Location.of(files.get(0).name()),
                "this is only for bond indices, and the methodology's kind is " + kind.keyword(),
                "'explain' without --id shows any day of any index");
    }
}
