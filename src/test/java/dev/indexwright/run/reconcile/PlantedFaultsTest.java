package dev.indexwright.run.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.ReconcileRequest;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause.Type;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plants one fault at a time in four months of real Treasury prices, or in the levels that the sound prices give. The
 * official levels have four decimals. Half of the bonds that are picked are of the lightest third, and half of the heaviest.
 */
@Tag("soak")
class PlantedFaultsTest {

    private static final int TRIALS = Integer.getInteger("planted.trials", 20);
    private static final String METHODOLOGY = """
            format: 1
            name: Long Treasuries
            kind: bond
            calendar: sifma
            schedule: {frequency: monthly, reference: T-4}
            rules:
              - {id: fixed, says: Fixed coupons only., require: coupon_type = 'fixed'}
              - {id: size, says: At least 300 million., require: par >= 300 million}
              - {id: term, says: At least nine years., require: maturity >= month_end + 9 years}
              - {id: priced, says: It has a price., require: "priced_between(reference_date - 3 business days, reference_date)"}
            indices:
              - id: long
                name: Long Treasuries
                base: {date: 2010-01-29, value: 100}
                publish: [{ticker: LONG, currency: USD, return: total}]
            """;

    private static final Map<YearMonth, List<String>> PRICES = new HashMap<>();

    @TempDir
    Path folder;

    private final Random chance = new Random(Long.getLong("planted.seed", 23));
    private Workspace workspace;
    private Methodology methodology;
    private List<String> prices;
    private List<String> bonds;
    private List<LocalDate> days;
    private NavigableMap<LocalDate, Double> official;

    @BeforeAll
    static void readPrices() throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(Reference.path("data/treasury/prices.csv.gz"))),
                StandardCharsets.UTF_8))) {
            PRICES.putAll(
                    in.lines().skip(1).collect(Collectors.groupingBy(line -> YearMonth.parse(line.substring(0, 7)))));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PRICE", "CARRIED", "INCOME", "REBALANCING", "DRIFT", "SHIFTED_DATES"})
    void theTrueCauseComesFirstNineTimesInTen(Type fault) throws IOException {
        List<String> missed = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            start();
            String id = plant(fault, trial % 2 == 0);
            save();
            List<Reconciliation.Cause> causes = Indexwright.reconcile(
                            methodology, workspace.request(), ReconcileRequest.against(workspace.path("official.csv")))
                    .series()
                    .get(0)
                    .causes();
            if (causes.isEmpty()
                    || causes.get(0).type() != fault
                    || !(id.isEmpty() || causes.get(0).id().equals(id))) {
                missed.add(id + " from " + days.get(0) + ": "
                        + causes.stream().limit(2).toList());
            }
        }
        System.out.printf("%s comes first in %d of %d%n", fault, TRIALS - missed.size(), TRIALS);
        missed.forEach(System.out::println);

        assertThat(missed).hasSizeLessThanOrEqualTo(TRIALS / 10);
    }

    /** The levels start at the first month's end, and the third month has coupons in it. */
    private void start() throws IOException {
        YearMonth first = YearMonth.of(2010, 3).plusMonths(3L * chance.nextInt(23));
        prices = IntStream.range(0, 4)
                .mapToObj(first::plusMonths)
                .flatMap(month -> PRICES.get(month).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        bonds = new ArrayList<>(Files.readAllLines(Reference.path("data/treasury/bonds.csv")));
        workspace = new Workspace(folder).write("m.yaml", METHODOLOGY);
        methodology = workspace.methodology();
        official = new TreeMap<>();
        save();
        official.putAll(workspace.result().series("LONG").levels());
        Set<String> priced = prices.stream().map(line -> line.substring(0, 10)).collect(Collectors.toSet());
        days = official.keySet().stream()
                .filter(day -> priced.contains(day.toString()))
                .toList();
    }

    private void save() {
        workspace
                .write("data/prices.csv", "date,id,price\n" + String.join("\n", prices))
                .write("data/bonds.csv", String.join("\n", bonds))
                .write(
                        "official.csv",
                        "date,LONG\n"
                                + official.entrySet().stream()
                                        .map(day ->
                                                String.format(Locale.ROOT, "%s,%.4f%n", day.getKey(), day.getValue()))
                                        .collect(Collectors.joining()));
    }

    private LevelExplanation.Contribution pick(LocalDate day, boolean light, Predicate<String> among) {
        List<LevelExplanation.Contribution> byWeight =
                Indexwright.explainLevels(methodology, workspace.request(), day).get(0).contributions().stream()
                        .filter(bond -> among.test(bond.id()))
                        .sorted(Comparator.comparingDouble(bond -> light ? bond.weight() : -bond.weight()))
                        .toList();
        return byWeight.get(chance.nextInt(byWeight.size() / 3));
    }

    private String cell(String id, String column) {
        return bonds.stream()
                .filter(line -> line.startsWith(id + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[List.of(bonds.get(0).split(",", -1)).indexOf(column)];
    }

    /** Returns the bond that the first cause must name, or nothing if levels cannot be expected to. */
    private String plant(Type fault, boolean light) {
        int at = 5 + chance.nextInt(days.size() - 15);
        LocalDate day = days.get(at);
        switch (fault) {
            case PRICE -> {
                LevelExplanation.Contribution bond = pick(day, light, any -> true);
                double wrong = bond.price() + (chance.nextBoolean() ? 1 : -1) * (0.25 + 1.75 * chance.nextDouble());
                prices.replaceAll(line ->
                        line.startsWith(day + "," + bond.id() + ",") ? day + "," + bond.id() + "," + wrong : line);
                return bond.id();
            }
            case CARRIED -> {
                String id = pick(day, light, any -> true).id();
                days.subList(at, at + 1 + chance.nextInt(3))
                        .forEach(gap -> prices.removeIf(line -> line.startsWith(gap + "," + id + ",")));
                return id;
            }
            case INCOME -> {
                return payLate(light);
            }
            case REBALANCING -> changePar(light);
            case DRIFT -> {
                double fee = (chance.nextBoolean() ? 1 : -1) * (2 + 48 * chance.nextDouble()) / 1e4;
                official.replaceAll((date, level) ->
                        level * Math.pow(1 - fee, ChronoUnit.DAYS.between(days.get(0), date) / 365.0));
            }
            default -> {
                List<LocalDate> all = List.copyOf(official.keySet());
                List<Double> levels = List.copyOf(official.values());
                int step = chance.nextBoolean() ? 1 : -1;
                official.clear();
                IntStream.range(1, all.size() - 1)
                        .forEach(position -> official.put(all.get(position), levels.get(position + step)));
            }
        }
        return "";
    }

    /** The official index counts one coupon a day or two after we do. The bond's dirty price is about its price and that coupon. */
    private String payLate(boolean light) {
        LocalDate due = days.get(0).withDayOfMonth(15).plusMonths(2);
        LocalDate paid = official.ceilingKey(due);
        LevelExplanation.Contribution bond = pick(
                paid,
                light,
                id -> LocalDate.parse(cell(id, "maturity")).getMonthValue() % 6 == due.getMonthValue() % 6);
        double coupon = Double.parseDouble(cell(bond.id(), "coupon")) / 2;
        double missing =
                official.lowerEntry(paid).getValue() * bond.weight() * coupon / (bond.previousPrice() + coupon);
        official.tailMap(paid).keySet().stream()
                .limit(1 + chance.nextInt(2))
                .toList()
                .forEach(day -> official.merge(day, -missing, Double::sum));
        return bond.id();
    }

    /** From the second rebalancing, our table has the bond at half its size, or too small to be in. */
    private void changePar(boolean light) {
        LocalDate from = days.get(0).plusWeeks(2);
        String id = pick(
                        official.ceilingKey(from.plusMonths(1)),
                        light,
                        any -> LocalDate.parse(cell(any, "issue_date")).isBefore(days.get(0)))
                .id();
        String par = cell(id, "par");
        String row = bonds.stream()
                .filter(line -> line.startsWith(id + ","))
                .findFirst()
                .orElseThrow();
        bonds.replaceAll(line -> line + (line.startsWith("id,") ? ",as_of" : ","));
        bonds.add(
                row.replace("," + par, "," + (chance.nextBoolean() ? 1000 : Double.parseDouble(par) / 2)) + "," + from);
    }
}
