package dev.indexwright.securities;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceSpoolTest {

    @ParameterizedTest
    @ValueSource(longs = {0, 100_000, Long.MAX_VALUE})
    void givesBackEachMonthsPricesWhetherTheyStayedInMemoryOrNot(long budget) {
        Random random = new Random(1);
        Map<YearMonth, List<String>> expected = new TreeMap<>();
        try (PriceSpool spool = new PriceSpool(budget)) {
            for (int row = 0; row < 40_000; row++) {
                LocalDate day = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(91));
                int bond = random.nextInt(3_000_000);
                double price = random.nextDouble();
                spool.add((int) day.toEpochDay(), bond, price);
                expected.computeIfAbsent(YearMonth.from(day), month -> new ArrayList<>())
                        .add(day.getDayOfMonth() + " " + bond + " " + price);
            }

            assertThat(spool.months()).isEqualTo(expected.keySet());
            expected.forEach((month, rows) -> {
                List<String> replayed = new ArrayList<>();
                spool.replay(month, -1, (day, bond, price) -> replayed.add(day + " " + bond + " " + price));
                assertThat(replayed).isEqualTo(rows);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE})
    void pricesThatCameDayByDayAreGivenBackADayAtATime(long budget) {
        YearMonth january = YearMonth.of(2024, 1);
        try (PriceSpool spool = new PriceSpool(budget)) {
            for (int day : new int[] {31, 2, 3}) {
                for (int bond = 0; bond < 10_000; bond++) {
                    spool.add((int) january.atDay(day).toEpochDay(), bond, day + bond / 1e5);
                }
            }
            List<Double> last = new ArrayList<>();
            spool.replay(january, 1 << 31, (day, bond, price) -> last.add(price));

            assertThat(spool.isByDay(january)).isTrue();
            assertThat(spool.days(january)).containsExactly(2, 3, 31);
            assertThat(last).hasSize(10_000).startsWith(31.0).endsWith(31 + 9_999 / 1e5);
            assertThat(spool.mayRepeat(january)).isFalse();

            spool.add((int) january.atDay(2).toEpochDay(), 9_999, 1);
            assertThat(spool.mayRepeat(january)).isTrue();
        }
    }
}
