package dev.indexwright.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import dev.indexwright.Indexwright;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {

    @TempDir
    Path folder;

    /** The pattern matches the days on which the two differ. docs/methodology.md gives the reason for each. */
    @ParameterizedTest
    @CsvSource({
        "london, GBLO, 1989, 2099, ''",
        "nyse, NYSE, 2008, 2099, 2012-10-29",
        "target, EUTA, 1999, 2099, ''",
        "tokyo, JPTO, 2000, 2031, ''",
        "toronto, CATO, 2000, 2099, 20..-10-0[12]",
        "frankfurt, DEFR, 2000, 2099, ''",
        "zurich, CHZU, 2000, 2099, ''",
        "sydney, AUSY, 2000, 2099, 201[01]-04-26|2038-04-27",
        "johannesburg, ZAJO, 2000, 2099, 2000-01-03|2000-12-05|2019-05-08|2021-11-01|2023-12-15|2024-05-29|20..-12-27"
    })
    void agreesWithStrata(String name, String strataName, int firstYear, int lastYear, String knownDifferences) {
        BusinessCalendar ours = CalendarReader.named(name);
        HolidayCalendar strata = HolidayCalendarId.of(strataName).resolve(ReferenceData.standard());

        assertThat(LocalDate.of(firstYear, 1, 1)
                        .datesUntil(LocalDate.of(lastYear + 1, 1, 1))
                        .filter(day -> ours.isOpen(day) != strata.isBusinessDay(day))
                        .map(LocalDate::toString)
                        .filter(day -> !day.matches(knownDifferences)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "toronto, 2023-10-02, false", // 30 September was a Saturday
        "toronto, 2024-10-01, true",
        "johannesburg, 2021-12-27, false", // 26 December was a Sunday
        "johannesburg, 2023-12-27, true",
        "tokyo, 2032-09-21, false", // between Respect for the Aged Day and the equinox
        "tokyo, 2032-09-23, true"
    })
    void whereStrataDiffersTheLawIsFollowed(String name, LocalDate day, boolean open) {
        assertThat(CalendarReader.named(name).isOpen(day)).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({
        "2023-04-07, true", // Good Friday, on the day of the jobs report
        "2024-03-29, false",
        "2023-11-10, true", // Veterans Day is a Saturday
        "2021-12-31, true", // and so is New Year's Day
        "2024-10-14, false",
        "2025-01-09, true" // only the stock exchange closed
    })
    void theBondMarketHasItsOwnDays(LocalDate day, boolean open) {
        assertThat(CalendarReader.named("sifma").isOpen(day)).isEqualTo(open);
    }

    @Test
    void aDateOutsideTheYearsIsAnError() {
        Cli.run("calendar", "nyse", "--from", "1988-12-01", "--to", "1989-02-01")
                .refused("1988-12-01 is outside calendar 'nyse', which covers 1989 to 2099");
    }

    @Test
    void calendarsCombine() {
        assertThat(Cli.run("calendar", "sifma+london", "--from", "2024-05-01", "--to", "2024-06-30")
                        .out())
                .isEqualTo(
                        "date,reason\n2024-05-06,Early May bank holiday\n2024-05-27,Memorial Day\n2024-06-19,Juneteenth\n");
    }

    @Test
    void aMethodologyCanDefineItsOwnAndSwitchToItOnADate() {
        Workspace workspace = Workspace.standard(folder).replace("m.yaml", "calendar: weekdays", """
                calendars:
                  gulf:
                    years: {from: 2020, to: 2030}
                    weekend: [Friday, Saturday]
                    closures: {2024-06-30: Audit}
                calendar:
                  versions:
                    - {until: 2024-03-31, value: weekdays}
                    - {after: 2024-03-31, value: gulf}""");

        assertThat(Indexwright.schedule(workspace.methodology(), LocalDate.of(2024, 3, 1), LocalDate.of(2024, 6, 30)))
                .map(dates -> dates.rebalance().toString())
                .containsExactly("2024-03-29", "2024-04-30", "2024-05-30", "2024-06-27");
    }
}
