package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.Ledger;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.testing.Reference;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.NavigableSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real markets, with their crashes and their quiet days, are never mistaken for damaged files. */
class RealPublicationsTest {

    @ParameterizedTest
    @Tag("soak")
    @CsvSource({"cases/treasury-long.yaml, data/treasury", "marc-5, data/marc"})
    void noDayIsHeld(String name, String folder, @TempDir Path scratch) {
        Methodology methodology = name.contains("/") ? Indexwright.load(Reference.path(name)) : Indexwright.load(name);
        RunRequest request = RunRequest.on(Reference.path(folder));
        NavigableSet<LocalDate> days =
                Indexwright.run(methodology, request).series().get(0).levels().navigableKeySet();
        Ledger ledger = Ledger.at(scratch.resolve("ledger"));
        ledger.publish(methodology, request, days.first().plusMonths(1));

        // The checks see each new day, however many come at once.
        assertThat(ledger.publish(methodology, request, days.last()).reasons()).isEmpty();
        assertThat(ledger.runs()).last().extracting(LedgerRun::through).isEqualTo(days.last());
    }
}
