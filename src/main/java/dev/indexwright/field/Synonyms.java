package dev.indexwright.field;

import dev.indexwright.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What exports write for the values of the bonds table's columns. Case, spaces and punctuation do not matter. */
final class Synonyms {

    private record Synonym(String column, String value, Pattern folded) {}

    private static final List<Synonym> ALL = Stream.of(
                    "frequency: 1 = a|annual(ly)?|yearly|12m|1y",
                    "frequency: 2 = s|sa|semi|semiannual(ly)?|halfyearly|6m",
                    "frequency: 4 = q|quarterly|3m",
                    "frequency: 12 = m|monthly|1m",
                    "frequency: 182 days = 182d",
                    "frequency: 0 = z|zero(coupon|cpn)?",
                    "day_count: 30/360 = (us|sia|nasd|isda|msrb)?30360(us|sia|nasd|isda|msrb|bondbasis)?|bondbasis",
                    "day_count: 30U/360 = (us|sia|nasd|isda|msrb)?30u360(us|sia|nasd|isda|msrb|bondbasis|eom)?",
                    "day_count: 30E/360 = (icma|isma)30360|30e?360(icma|isma|eurobondbasis|european)|eurobondbasis",
                    "day_count: ACT/ACT = (icma|isma)?act(ual)?act(ual)?(icma|isma|bond)?",
                    "day_count: ACT/365 = a(ct(ual)?)?365(f|fixed)?",
                    "day_count: ACT/364 = a(ct(ual)?)?364",
                    "day_count: ACT/360 = a(ct(ual)?)?360",
                    "day_count: NL/365 = (act(ual)?365(nl|noleap(year)?))|nl365",
                    "day_count: BUS/252 = (bd|bu|business(days)?)252",
                    "day_count: ACT/365 Canadian = a(ct(ual)?)?365(can|canada|canadian(bond)?)",
                    "coupon_type: fixed = fix|fixed(rate|coupon)",
                    "coupon_type: zero = zero(coupon|cpn)|zc",
                    "coupon_type: step = step(up|down|cpn|coupon|ped)",
                    "coupon_type: fixed-to-float = fix(ed)?(to)?float(ing)?",
                    "coupon_type: floating = float(er|ingrate)?|frn",
                    "coupon_type: inflation-linked = indexlinked|inflationindexed|linker|tips",
                    "tax_status: amt = (fed)?amt(?!free|exempt|no).*|subjecttoamt",
                    "tax_status: taxable = fed(eral(ly)?)?taxable.*",
                    "tax_status: exempt = taxfree|amtfree|nonamt|(federal(ly)?)?taxexempt|fed(bq|taxexe?mpt|st(cmwlth)?taxexe?mpt)(st(taxable|taxexempt))?",
                    "security_type: commercial-paper = cp",
                    "security_type: strips = strip",
                    "refunding: pre-refunded = prere|preref",
                    "refunding: escrowed = etm|escrowedtomaturity",
                    "series: 144A = rule144a",
                    "series: RegS = regulations")
            .map(line -> line.split(": | = ", -1))
            .map(parts -> new Synonym(parts[0], parts[1], Pattern.compile(parts[2])))
            .toList();

    private Synonyms() {}

    /** The value that a word stands for, among a column's few. */
    static Optional<String> find(Field field, String word) {
        // 30E+/360 is a convention of its own.
        String folded = Names.fold(word.replace("+", "plus"));
        if (field.name().equals("frequency") && word.matches("[-+\\d.,]+")) {
            // Folding would make 1.2 into 12.
            String whole = word.replaceFirst("[.,]0*$", "");
            return field.values().stream()
                    .filter(value -> value.equals(whole) || value.equals(whole + " days"))
                    .findFirst();
        }
        return Stream.concat(
                        field.values().stream()
                                .filter(value -> Names.fold(value).equals(folded)),
                        ALL.stream()
                                .filter(synonym -> synonym.column().equals(field.name())
                                        && synonym.folded().matcher(folded).matches())
                                .map(Synonym::value))
                .findFirst();
    }
}
