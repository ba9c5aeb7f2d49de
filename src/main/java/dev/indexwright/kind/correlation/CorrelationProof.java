package dev.indexwright.kind.correlation;

import dev.indexwright.calc.risk.Correlation;
import dev.indexwright.kind.Proof;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Puts one pair's historical correlation into a workbook. The levels are those of its window, by position. */
record CorrelationProof(Proof proof, CorrelationFamily.Settings settings, CorrelationFamily.Pair pair) {

    /** Returns that differ by less than this are ties. */
    private static final int DECIMALS = 12;

    void prove(List<LocalDate> days, List<Double> first, List<Double> second, double ours) {
        Block returns = proof.workings("Returns");
        List<Term> ones = new ArrayList<>();
        List<Term> others = new ArrayList<>();
        List<Block.Line> lines = new ArrayList<>();
        List<Term> x = new ArrayList<>();
        List<Term> y = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            Block.Line given = proof.inputs("Closes").line();
            Term date = given.given("Date", days.get(day));
            ones.add(given.given("First: " + pair.first(), first.get(day), CellStyle.PLAIN));
            others.add(given.given("Second: " + pair.second(), second.get(day), CellStyle.PLAIN));
            if (day >= settings.lag()) {
                Block.Line line = returns.line();
                line.formula("Date", date, CellStyle.DATE);
                lines.add(line);
                x.add(line.formula("First", move(ones, day), CellStyle.PERCENT));
                y.add(line.formula("Second", move(others, day), CellStyle.PERCENT));
            }
        }
        boolean ranked = settings.method() == CorrelationFamily.Method.SPEARMAN;
        double[] a = ranked ? rank("First", x, lines, returns) : values(x);
        double[] b = ranked ? rank("Second", y, lines, returns) : values(y);
        boolean centred = ranked || settings.subtractMean();
        Term correlation = Term.function(
                new Correlation(a, b, centred).pearson(0, a.length),
                centred ? "CORREL(%s,%s)" : "(SUMPRODUCT(%1$s,%2$s)/SQRT(SUMSQ(%1$s)*SUMSQ(%2$s)))",
                returns.range(ranked ? "First, ranked" : "First"),
                returns.range(ranked ? "Second, ranked" : "Second"));
        proof.figure("", "Historical correlation", Term.of(100).times(correlation), ours);
    }

    private Term move(List<Term> closes, int day) {
        Term growth = closes.get(day).over(closes.get(day - settings.lag()));
        Term move = settings.returns() == CorrelationFamily.Returns.LOG
                ? Term.function(Math.log(growth.value()), "LN(%s)", growth)
                : growth.minus(1);
        return settings.method() == CorrelationFamily.Method.SPEARMAN
                ? Term.function(Numbers.rounded(move.value(), DECIMALS) + 0.0, "ROUND(%s,%s)", move, Term.of(DECIMALS))
                : move;
    }

    private static double[] values(List<Term> terms) {
        return terms.stream().mapToDouble(Term::value).toArray();
    }

    private static double[] rank(String column, List<Term> moves, List<Block.Line> lines, Block returns) {
        double[] ranks = new NaturalRanking().rank(values(moves));
        Term all = returns.range(column);
        for (int at = 0; at < ranks.length; at++) {
            lines.get(at)
                    .formula(
                            column + ", ranked",
                            Term.function(ranks[at], "_xlfn.RANK.AVG(%s,%s,1)", moves.get(at), all),
                            CellStyle.PLAIN);
        }
        return ranks;
    }
}
