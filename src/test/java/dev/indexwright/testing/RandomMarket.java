package dev.indexwright.testing;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Thirty invented bonds whose rows, prices, volumes and exchange rates change at random from January to May 2024. */
public final class RandomMarket {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final LocalDate END = LocalDate.of(2024, 6, 1);
    private static final List<String> RATINGS = List.of("AA", "A", "BBB", "BBB-", "BB+", "B", "");
    private static final int BONDS = 30;

    private RandomMarket() {}

    /** What is dated up to the day comes of the first seed, and what is dated later of the second. */
    public static Workspace write(Workspace workspace, long seed, LocalDate day, long laterSeed) {
        StringBuilder bonds = new StringBuilder(Workspace.HEADER + ",as_of,rating_sp,rating_fitch,score\n");
        StringBuilder prices = new StringBuilder("date,id,price,volume\n");
        StringBuilder rates = new StringBuilder("date,currency,rate\n");
        Random earlier = new Random(seed);
        Random later = new Random(laterSeed);
        for (LocalDate date : FIRST.datesUntil(END).toList()) {
            Random random = date.isAfter(day) ? later : earlier;
            rates.append(date)
                    .append(",EUR,0.")
                    .append(890 + random.nextInt(20))
                    .append('\n');
            for (int bond = 0; bond < BONDS; bond++) {
                if (date.equals(FIRST) ? bond < BONDS - 4 : random.nextInt(40) == 0) {
                    bonds.append("B%02d,Issuer %s,%s,4,fixed,2,30/360,2020-06-15,%s,%s000000,%s,%s,%s,%s\n"
                            .formatted(
                                    bond,
                                    random.nextInt(6),
                                    bond % 3 == 0 ? "EUR" : "USD",
                                    bond == 1 ? "2024-03-15" : 2025 + bond + "-06-15",
                                    100 + 50 * random.nextInt(9),
                                    date,
                                    RATINGS.get(random.nextInt(RATINGS.size())),
                                    RATINGS.get(random.nextInt(RATINGS.size())),
                                    random.nextInt(8) == 0 ? "" : random.nextInt(9)));
                }
                if (date.equals(FIRST) || random.nextInt(10) > 0) {
                    prices.append("%s,B%02d,%s.%s,%s\n"
                            .formatted(date, bond, 98 + random.nextInt(4), random.nextInt(100), random.nextInt(50)));
                }
            }
        }
        return workspace
                .write("data/bonds.csv", bonds.toString())
                .write("data/prices.csv", prices.toString())
                .write("data/fx.csv", rates.toString());
    }

    public static Workspace write(Workspace workspace, long seed) {
        return write(workspace, seed, END, 0);
    }
}
