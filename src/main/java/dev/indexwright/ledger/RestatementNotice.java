package dev.indexwright.ledger;

import dev.indexwright.result.LevelChange;
import java.util.List;
import java.util.stream.Collectors;

/** What subscribers are told of a restatement: each level that it changes, and why. */
final class RestatementNotice {
    static final String COLUMNS =
            "run,date,index,currency,return_type,old_level,new_level,difference,difference_bp,reason";

    private RestatementNotice() {}

    /** It goes out with the files of the last day, after the notices of any earlier restatement of that day. */
    static void keep(int run, List<LevelChange> changes, String reason, Contents draft, Documents documents) {
        String rows = Csv.text(
                COLUMNS,
                csv -> changes.forEach(change -> csv.number(run)
                        .date(change.date())
                        .text(change.index())
                        .text(change.currency())
                        .text(change.returnType())
                        .number(change.published())
                        .number(change.recalculated())
                        .number(change.recalculated() - change.published())
                        .number(change.published() == 0 ? Double.NaN : change.basisPoints())
                        .text(reason)
                        .end()));
        if (!changes.isEmpty()) {
            draft.of(Contents.RESTATEMENT)
                    .compute(
                            draft.of(Contents.LEVELS).lastKey(),
                            (day, earlier) ->
                                    documents.put(earlier == null ? rows : documents.get(earlier) + Csv.body(rows)));
        }
    }

    /** Of every restatement that was made once a day had been published; with an empty text, of all. */
    static String since(String day, Contents contents, Documents documents) {
        return contents.of(Contents.RESTATEMENT).tailMap(day).values().stream()
                .map(hash -> Csv.body(documents.get(hash)))
                .collect(Collectors.joining("", COLUMNS + "\n", ""));
    }
}
