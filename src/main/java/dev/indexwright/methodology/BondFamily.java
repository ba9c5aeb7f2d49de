package dev.indexwright.methodology;

import dev.indexwright.field.BondFields;
import dev.indexwright.field.MarketDefaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A family of bond indices through time.
 *
 * @param calendars those that a bond's {@code calendar} cell may name, beside the shipped ones
 * @param editions all have the same indices in the same order, each parent before its sub-indices
 */
public record BondFamily(
        BusinessCalendar calendar,
        Map<String, BusinessCalendar> calendars,
        BondFields fields,
        MarketDefaults defaults,
        Dated<BondEdition> editions)
        implements Family {

    public BondFamily withCalendar(BusinessCalendar amended) {
        return new BondFamily(amended, calendars, fields, defaults, editions);
    }

    /** With their latest names and rules. */
    public List<BondIndex> indices() {
        return editions.latest().indices();
    }

    /** The index with this id, ticker or alias, in any case. */
    public Optional<BondIndex> find(String idOrTicker) {
        List<Listing> all = listings();
        return Listing.find(idOrTicker, all).map(found -> indices().get(all.indexOf(found)));
    }

    /** As {@link #find}, but throws if there is none. */
    public BondIndex index(String idOrTicker) {
        return find(idOrTicker)
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE, "the methodology has no index '" + idOrTicker + "'", hint(idOrTicker)));
    }

    /** What a user who named an unknown index may have meant. */
    public String hint(String unknown) {
        return Listing.hint(unknown, listings());
    }

    /** The position of an index in every edition. */
    public int position(String idOrTicker) {
        return indices().indexOf(index(idOrTicker));
    }

    @Override
    public List<Listing> listings() {
        return indices().stream()
                .map(index -> new Listing(index.id(), index.name(), index.history(), index.publications()))
                .toList();
    }

    @Override
    public Stream<Clause> allClauses() {
        return editions.all().stream().flatMap(BondEdition::allClauses);
    }
}
