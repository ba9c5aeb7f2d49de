package dev.indexwright.toy;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Name;
import dev.indexwright.kind.Inputs;
import dev.indexwright.problem.Location;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.MarketHistory;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.SecurityRow;
import dev.indexwright.universe.SecurityTable;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The toy kind's securities. They never change, and its rules read no price. */
final class Marbles implements Universe, SecurityTable, PriceHistory, MarketHistory {
    static final Fields FIELDS = new Fields(List.of(), 0, Set.of())
            .with("colour", FieldType.TEXT, Field.Presence.NEEDED, List.of())
            .with("size", FieldType.NUMBER, Field.Presence.NEEDED, List.of());

    private final Vocabulary vocabulary = new Vocabulary();
    private final List<Marble> all = new ArrayList<>();

    private record Marble(String id, Location location, String colour, List<Double> cells)
            implements SecurityRow, KnownSecurity {
        @Override
        public SecurityRow row() {
            return this;
        }

        @Override
        public double value(Field field) {
            return cells.get(field.slot());
        }

        @Override
        public double value(Name name, ValuationDay day) {
            return Double.NaN;
        }

        @Override
        public String currency() {
            return "USD";
        }

        @Override
        public String text(Field field) {
            return colour;
        }
    }

    Marbles(Inputs inputs) {
        inputs.folder().require(ToyKind.MARBLES).read(inputs.problems(), header -> row -> {
            String colour = row.text(header.column("colour"));
            all.add(new Marble(
                    row.text(header.column("id")),
                    row.location(),
                    colour,
                    List.of((double) vocabulary.add(colour), row.number(header.column("size")))));
        });
    }

    @Override
    public SecurityTable table() {
        return this;
    }

    @Override
    public KnownSecurity on(int security, LocalDate day) {
        return all.get(security);
    }

    @Override
    public LocalDate nextNewsAfter(int security, LocalDate day) {
        return LocalDate.MAX;
    }

    @Override
    public String name() {
        return "marbles";
    }

    @Override
    public int count() {
        return all.size();
    }

    @Override
    public int number(String id) {
        return all.stream().map(Marble::id).toList().indexOf(id);
    }

    @Override
    public Stream<? extends SecurityRow> allRows() {
        return all.stream();
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public boolean hasColumn(Field field) {
        return true;
    }

    @Override
    public List<String> unusedColumns() {
        return List.of();
    }

    @Override
    public Location header() {
        return Location.NOWHERE;
    }

    @Override
    public double price(int security) {
        return Double.NaN;
    }

    @Override
    public boolean isPricedSince(int security, long epochDay) {
        return false;
    }

    @Override
    public BitSet pricedBetween(LocalDate from, LocalDate to) {
        return new BitSet();
    }

    @Override
    public MarketHistory market() {
        return this;
    }

    @Override
    public String firstId(int security) {
        return all.get(security).id();
    }

    @Override
    public boolean has(String column) {
        return false;
    }

    @Override
    public double[] daily(String column, LocalDate day) {
        return all.stream().mapToDouble(marble -> Double.NaN).toArray();
    }

    @Override
    public double rate(String from, String to, LocalDate day) {
        return 1;
    }
}
