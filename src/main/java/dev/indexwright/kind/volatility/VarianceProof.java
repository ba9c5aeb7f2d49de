package dev.indexwright.kind.volatility;

import dev.indexwright.kind.Proof;
import dev.indexwright.kind.volatility.calc.VarianceSwap;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Puts one expiry's variance into a workbook, strike by strike. */
record VarianceProof(Proof proof, String term, VarianceSwap swap) {

    /** The options are those that the rules let in, by strike. Returns the variance times the years. */
    Term totalVariance(Term years, SortedMap<Double, List<StripOption>> options, double centralStrike) {
        Term forward = proof.input(term + " forward", swap.forward(), CellStyle.DECIMAL);
        Term numeraire =
                proof.input(term + (swap.lognormal() ? " discount" : " annuity"), swap.numeraire(), CellStyle.DECIMAL);
        Block strip = proof.workings(term);
        List<Block.Line> lines = new ArrayList<>();
        List<Term> strikes = new ArrayList<>();
        List<Term> premiums = new ArrayList<>();
        options.forEach((value, used) -> {
            List<Term> given = new ArrayList<>();
            List<Term> mids = used.stream()
                    .map(option -> {
                        Block.Line line = proof.inputs(term)
                                .line()
                                .text(
                                        "Option",
                                        Numbers.exact(option.quote().strike()) + " "
                                                + option.quote().type().keyword());
                        given.add(line.given("Strike", value, CellStyle.PLAIN));
                        return line.given("Bid", option.quote().bid(), CellStyle.PLAIN)
                                .plus(line.given("Ask", option.quote().ask(), CellStyle.PLAIN))
                                .over(2);
                    })
                    .toList();
            Block.Line line = strip.line();
            Term strike = line.formula("Strike", given.get(0), CellStyle.PLAIN);
            Term premium = mids.size() == 1 ? mids.get(0) : Term.sum(mids).over(mids.size());
            if (value == centralStrike
                    && used.stream().map(StripOption::isCall).distinct().count() == 1) {
                Term parity = numeraire.times(forward.minus(strike)).over(2);
                premium = used.get(0).isCall() ? premium.minus(parity) : premium.plus(parity);
            }
            lines.add(line);
            strikes.add(strike);
            premiums.add(line.formula("Premium", premium, CellStyle.DECIMAL));
        });
        for (int at = 0; at < lines.size(); at++) {
            int below = Math.max(0, at - 1);
            int above = Math.min(lines.size() - 1, at + 1);
            Term width = lines.get(at)
                    .formula(
                            "Width",
                            strikes.get(above).minus(strikes.get(below)).over(above - below),
                            CellStyle.PLAIN);
            Term part = Term.of(2).times(width).times(premiums.get(at)).over(numeraire);
            lines.get(at)
                    .formula(
                            "Contribution",
                            (swap.lognormal() ? part.over(strikes.get(at).squared()) : part).over(years),
                            CellStyle.LEVEL);
        }
        Term central = strikes.get(options.headMap(centralStrike).size());
        Term gap = swap.lognormal() ? forward.minus(central).over(central) : forward.minus(central);
        return years.times(proof.step(
                term + " variance",
                strip.sum("Contribution").minus(gap.squared().over(years)),
                CellStyle.LEVEL));
    }
}
