package dev.indexwright.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which real downloads were once misread. In the tables below, a tilde ends a line, and {@code &&} starts another file. */
class ExportFaultsTest {

    @TempDir
    Path folder;

    /** Each file is its name, a colon and its text. */
    private Cli inspect(String table, String files, String mapping) {
        Workspace workspace = new Workspace(folder).write("data.yaml", Objects.toString(mapping, ""));
        Stream.of(files.split(" && ", -1))
                .map(file -> file.split(": ", 2))
                .forEach(file -> workspace.write(file[0], file[1].replace('~', '\n')));
        return Cli.run("inspect", "--data", folder, "--table", table);
    }

    private static String rows(Cli result) {
        return result.succeeded().out().lines().skip(1).collect(Collectors.joining("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prices | prices/P_20240314.csv: Close of Business Date,ISIN,Price~3/13/2024,A,99 | | 2024-03-13,A,99
            prices | prices/P_20240314.csv: Stichtag,ISIN,Price~14.03.2024,A,99 | | 2024-03-14,A,99
            prices | prices/P_20240314.csv: Settlement,ISIN,Price~2024-03-15,A,99~2024-03-15,B,98 | | 2024-03-14,A,99~2024-03-14,B,98
            prices | prices/P_20240314.csv: Stichtag,ISIN,Price~13.03.2024,A,99 | prices: {ignore: Stichtag} | 2024-03-14,A,99
            prices | prices/P_20240328.csv: Effective Date,id,Price~2024-01-02,A,99~2024-01-03,A,98 | | 2024-01-02,A,99~2024-01-03,A,98
            prices | prices/R-01022024.csv: id,price~A,99 | prices: {date_format: ddMMyyyy} | 2024-02-01,A,99
            prices | prices/R-010224_220000.csv: id,price~A,99 | prices: {date_from_name: MMddyy} | 2024-01-02,A,99
            prices | prices/R_28Mar2024.csv: date,id,price~2020-01-01,A,99 | prices: {date_from_name: ddMMMyyyy} | 2024-03-28,A,99
            prices | prices/R20240328220000.csv: id,price~A,99 | prices: {date_from_name: yyyyMMdd} | 2024-03-28,A,99
            bonds  | bonds/list 28.03.24.csv: id,par~A,5 | bonds: {date_from_name: dd.MM.yy} | A,2024-03-28,5
            prices | a_1.csv: date,id,price~2024-01-02,A,1 && a_2.csv: date,id,price~2024-01-03,A,2 && b.csv: x | prices: {file: "a_*.csv"} | 2024-01-02,A,1~2024-01-03,A,2
            prices | prices/2024-03-28.csv: Name,ISIN,Price~TOTAL SA,X1,88~SUM CORP,X2,72~Average Joe,X3,1~Total,3,161~Total,,161 | | 2024-03-28,X1,88~2024-03-28,X2,72~2024-03-28,X3,1
            prices | prices/2024-03-28.csv: id,price~SUM,40~END,2~TOTAL,42 | | 2024-03-28,SUM,40~2024-03-28,END,2
            prices | prices/date=2024-03-28/p.csv: id,price~A,99 | | 2024-03-28,A,99
            prices | prices/date=2024-03-28/p.csv: Price Date,id,price~2024-03-27,A,99 | | 2024-03-27,A,99
            prices | prices/dt=2024-03-28/k=a%20b/p.csv: id,price~A,99 && prices/dt=2024-03-28/k=c/p.csv: id,price~A,1 | prices: {columns: {date: dt}, where: {k: a b}} | 2024-03-28,A,99
            prices | prices.csv: date,id,price~2024-01-31,A,99-16~2024-01-31,B,99-16+~2024-01-31,C,99'16~2024-01-31,D,99 1/2 | | 2024-01-31,A,99.5~2024-01-31,B,99.515625~2024-01-31,C,99.5~2024-01-31,D,99.5
            prices | prices.csv: date,id,price~2024-01-31,A,99-162~2024-01-31,B,100-00¼~2024-01-31,C,1'050 | | 2024-01-31,A,99.5078125~2024-01-31,B,100.0078125~2024-01-31,C,1050
            bonds  | bonds.csv: id,coupon~A,4 1/4~B,0⅛% | | A,4.25~B,0.125
            bonds  | bonds.csv: id,coupon,frequency~A,0,0 | | A,0,0
            prices | prices.csv: date,id,Worth,Nominal~2024-03-28,A,975000,1000000~2024-03-28,B,,5 | `prices: {computed: {price: 100 * Worth / Nominal}}` | 2024-03-28,A,97.5
            prices | prices.csv: date,id,Market Value,Face~2024-03-28,A,"9,750.0",10000~2024-03-28,B,1,0 | `prices: {where: Face > 0, computed: {price: 100 * Market Value / Face}}` | 2024-03-28,A,97.5
            prices | prices.csv: date,id,Price~2024-03-28,A,0.0525 | `prices: {computed: {price: Price * 100}}` | 2024-03-28,A,5.25
            prices | prices.csv: date,id,Bid,Ask~2024-03-28,A,,3~2024-03-28,B,1,3 | `prices: {computed: {price: "coalesce(Bid, Ask)"}}` | 2024-03-28,A,3~2024-03-28,B,1
            prices | prices.csv: Run,id,price~28/03/2024,A,9 | `prices: {computed: {date: Run - 1 day}}` | 2024-03-27,A,9
            bonds  | bonds.csv: id,Title~A,4¼% Gilt 2030~B,T 4 1/8 05/15/39~C,"Bund 2031 2,5 %"~D,3M CO 0.375 2030~E,Bill | `bonds: {computed: {coupon: number_in(Title)}}` | A,4.25~B,4.125~C,2.5~D,0.375~E,
            bonds  | bonds.csv: id,Type~A,Bill~B,Note | `bonds: {computed: {coupon_type: "if Type = 'Bill' then 'zero' else 'fixed'"}}` | A,zero~B,fixed
            bonds  | a.csv: id,par~A,5~B,6 && b.csv: ISIN;Coupon;Par~B;4,25;6~A;1,5; | `bonds: [a.csv, {file: b.csv, join: id}]` | A,1.5,5~B,4.25,6
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon~A,2 | `bonds: [a.csv, b.csv]` | A,2,5
            bonds  | bonds.csv: id,issue_date~A,2021-06-01 && b.csv: id,maturity~A,6/15/66 | `bonds: {file: b.csv, join: id}` | A,2021-06-01,2066-06-15
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon~B,2 | `bonds: [a.csv, b.csv]` | A,,5~B,2,
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon,par~A,2,7 | `bonds: [{file: a.csv, defaults: {coupon: 9}}, {file: b.csv, join: id, ignore: par}]` | A,2,5
            prices | p.csv: 2024-03-27,A,x,99~2024-03-28,A,y,98 | `prices: {file: p.csv, columns: {date: 1, id: column B, price: 4}}` | 2024-03-27,A,99~2024-03-28,A,98
            prices | prices/2024-03-28.csv: A,99~B,98 | `prices: {columns: {id: 1, price: 2}}` | 2024-03-28,A,99~2024-03-28,B,98
            prices | prices/2024-03-28.csv: Code,Kurs~A,99 | `prices: {columns: {id: 1, price: 2}}` | 2024-03-28,A,99
            prices | prices.csv: date,id,price,price~2024-03-28,A,1,2 | `prices: {columns: {price: 4}}` | 2024-03-28,A,2
            fx     | r.csv: Date,USD,ZAR,~2024-03-28,1.1,22,~2024-03-27,1.1,21.45, | `fx: {ZAR: {file: r.csv, columns: {rate: ZAR}, base: EUR}}` | 2024-03-28,ZAR,20~2024-03-27,ZAR,19.5
            fx     | fx.csv: Date,ZAR,USD,CYP~2024-03-28,25,1.25,N/A | `fx: {base: EUR}` | 2024-03-28,ZAR,20~2024-03-28,EUR,0.8
            fx     | fx.csv: date,currency,rate~2024-03-28,ZAR,25~2024-03-28,GBP,1~2024-03-28,USD,1.25 | `fx: {base: GBP}` | 2024-03-28,ZAR,20~2024-03-28,GBP,0.8
            fx     | fx.csv: date,currency,rate~2024-03-28,EUR,0.8 && z.csv: date,rate~2024-03-28,25 | `fx: {ZAR: {file: z.csv, base: EUR}}` | 2024-03-28,ZAR,20~2024-03-28,EUR,0.8
            fx     | fx.csv: Date,ZAR,USD,NGN~2024-03-28,20,1,1500 | | 2024-03-28,ZAR,20~2024-03-28,USD,1~2024-03-28,NGN,1500
            fx     | g.csv: Date,Currency,Mid~2024-03-28,US Dollar,12.3 | `fx: {GHS: {file: g.csv, columns: {rate: Mid}}}` | 2024-03-28,GHS,12.3
            fx     | g.csv: date,currency,rate~2024-03-28,GHS,12~2024-03-28,ZAR,20 | `fx: {GHS: g.csv}` | 2024-03-28,GHS,12~2024-03-28,ZAR,20
            prices | prices.json: {"meta": {"n": 1}, "data": [{"date": "2024-03-28", "isin": "A", "price": 99.125}, {"isin": "B", "date": "2024-03-28", "price": null}]} | | 2024-03-28,A,99.125
            prices | prices.jsonl: {"date": "2024-03-28", "id": "A", "price": 1e2}~{"date": "2024-03-29", "id": "A", "price": "99"} | | 2024-03-28,A,100~2024-03-29,A,99
            bonds  | bonds.xml: <Data><Bond ISIN="A" COUPON="4"><Issuer>S &amp; P</Issuer></Bond><Bond ISIN="B"/></Data> | | A,4,S & P~B,,
            prices | prices.csv: date,id,price~2024-03-28,A,1 && prices.json: [] | | 2024-03-28,A,1
            prices | prices.json: [{"date": 1711584000000, "id": "A", "price": 1}] | | 2024-03-28,A,1
            prices | prices.csv: date,id,Bid,Ask~2024-03-28,A,99-16,99-24 | `prices: {computed: {price: (Bid + Ask) / 2}}` | 2024-03-28,A,99.625
            prices | prices.csv: Date,AAPL,OPEN~2024-03-28,1,2 | | 2024-03-28,AAPL,1~2024-03-28,OPEN,2
            bonds  | bonds.csv: id,Title~A,T .875 2030~B,US TREAS 2030 4.25~C,Bill 2030 | `bonds: {computed: {coupon: number_in(Title)}}` | A,0.875~B,4.25~C,
            fx     | e.csv: Date,ZAR,NGN~2024-03-28,20,1500 | `fx: {ZAR: e.csv}` | 2024-03-28,ZAR,20
            """)
    void reads(String table, String files, String mapping, String expected) {
        assertThat(rows(inspect(table, files, mapping))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prices | prices.csv: date;id;price~28.03.2024;A;89,106 | | 2024-03-28,A,89.106 | would otherwise be far too large
            series | series.csv: date;X~28.03.2024;1,234 && bonds.csv: id;coupon~A;4,25 | | 2024-03-28,X,1.234 | like '4,25'
            bonds  | bonds.csv: Run,id,Maturity~13/09/2023,A,07/09/2030 | | A,2030-09-07 | like '13/09/2023' in Run
            bonds  | bonds.csv: id,Par (millions)~A,5 | `bonds: {columns: {par: Par (millions)}}` | A,5 | its title 'Par (millions)' names a unit
            bonds  | bonds.csv: Amounts in thousands~id,par~A,5 | | A,5 | 'Amounts in thousands'
            prices | prices.csv: 2024-01-02,A,1~2024-01-03,A,2~date,id,price~2024-01-04,A,3 | | 2024-01-04,A,3 | 2 rows above the header, which is on line 3
            prices | prices/2024-03-28.csv: id,price,Traded~A,1,2024-03-27~B,2,2024-03-28 | | 2024-03-28,A,1~2024-03-28,B,2 | its column 'Traded' says 2024-03-27
            prices | prices.csv: id,price,Effective Date~A,1,2019-03-01~B,2,2021-06-15 | | 2019-03-01,A,1~2021-06-15,B,2 | each security has only one
            prices | prices/2024-03-29.csv: Holdings as of,"Mar 28, 2024"~id,price~A,1 | | 2024-03-29,A,1 | the file itself says Mar 28, 2024
            prices | prices/2024-03-29.json: {"date": "2024-03-28", "data": [{"id": "A", "price": 1}]} | | 2024-03-29,A,1 | the file itself says 2024-03-28
            prices | prices/2024-03-29.xml: <all date="2024-03-28"><p id="A" price="1"/></all> | | 2024-03-29,A,1 | the file itself says 2024-03-28
            prices | prices/E01022024.csv: date,id,price~2024-01-31,A,1 | `prices: {date_from_name: ddMMyyyy}` | 2024-02-01,A,1 | as date_from_name asks
            series | series.csv: date,ZN~2024-03-28,110'165 | | 2024-03-28,ZN,110165 | could be in 32nds
            fx     | fx.csv: date,currency,unit,rate~2024-03-28,JPY,100,0.5 | `fx: {invert: rate}` | 2024-03-28,JPY,2 | some rates are for 100 units
            fx     | fx.csv: date,currency,rate,forward_1m~2024-03-28,GBP,1.25,1.28 | `fx: {invert: rate}` | 2024-03-28,GBP,0.8,1.28 | only one of the spot and the forward
            fx     | fx.csv: date,currency,rate~2024-03-28,US Dollar,12 | | 2024-03-28,US DOLLAR,12 | 'US DOLLAR' is not a currency's code
            bonds  | a.csv: id,par~A,5~B,6 && b.csv: id,coupon~A,1 | `bonds: [a.csv, {file: b.csv, join: id}]` | A,1,5~B,,6 | b.csv has no row for 1 row of this file, such as B
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon~A,1~C,2 | `bonds: [a.csv, {file: b.csv, join: id}]` | A,1,5 | no row for 1 row of it, such as C
            """)
    void readsAndWarns(String table, String files, String mapping, String expected, String warning) {
        Cli result = inspect(table, files, mapping);

        assertThat(rows(result)).isEqualTo(expected);
        assertThat(result.err()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            prices | prices/P_20240314.csv: Stichtag,ISIN,Price~13.03.2024,A,99 | | name says 20240314, but its column 'Stichtag' says 13.03.2024
            prices | prices/2024-03-28.csv: id,price,Effective Date~A,1,2019-03-01 | | name says 2024-03-28, but the column 'Effective Date' says 2019-03-01
            prices | prices.csv: id,price,Effective Date~A,1,2019-03-01 | `prices: {defaults: {date: 2024-03-28}}` | default says 2024-03-28, but the column 'Effective Date'
            prices | prices/latest.csv: id,price~A,1 | `prices: {date_from_name: ddMMyyyy}` | name does not have one date that is written day first
            prices | prices.csv: date,id,price~2024-01-31,A,99-32 | | prices.csv:2: price '99-32' is not a number
            series | series.csv: date,X~2024-01-31,99-16 | | is not a number
            prices | prices.csv: date,id,W,N~2024-03-28,A,1,0 | `prices: {computed: {price: W / N}}` | prices.csv:2: in the computed price of data.yaml, W / N divides by zero
            prices | prices.csv: date,id,Close~2024-03-28,A,1 | `prices: {computed: {price: price * 2}}` | 'price' is not computed yet
            prices | prices.csv: date,id,W~2024-03-28,A,1 | `prices: {computed: {price: Q * 2}}` | has no column 'Q'
            prices | prices.csv: date,id,W~2024-03-28,A,1 | `prices: {computed: {price: W}, scale: {price: 2}}` | 'price' is computed, so it cannot
            prices | prices.csv: 2024-03-28,A,1 | `prices: {columns: {date: 1, id: 2, price: 4}}` | has only 3 columns
            bonds  | a.csv: id,par~A,5 && b.csv: id,par~A,7 | `bonds: [a.csv, {file: b.csv, join: id}]` | b.csv:2: par of A is '7' here, but '5' at
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon~A,1~A,2 | `bonds: [a.csv, {file: b.csv, join: id}]` | b.csv:3: A is also at
            bonds  | a.csv: id,par~A,5 && b.csv: id,coupon~Z,1~A,x | `bonds: [a.csv, {file: b.csv, join: id}]` | b.csv:3: coupon 'x' is not a number
            fx     | fx.csv: Date,USD,ZAR~2024-03-28,1.1,22 | | its rates are not per US dollar
            fx     | fx.csv: Date,USD,ZAR~2024-03-28,N/A,22 | `fx: {base: EUR}` | no file gives the US dollar's against EUR on that day
            fx     | g.csv: Date,Currency,Rate~2024-03-28,Euro,14 | `fx: {GHS: g.csv}` | Currency 'Euro' is not GHS
            fx     | fx.csv: date,base,currency,rate~2024-03-28,EUR,ZAR,22 | | the file gives EUR as its base
            fx     | fx.json: {"base": "EUR", "rates": [{"date": "2024-03-28", "currency": "ZAR", "rate": 22}]} | | the file gives EUR as its base
            prices | prices.csv: date,id,price | `prices: {base: EUR}` | only the fx table has a base
            prices | prices.json: [{"id": "A", "quote": {"bid": 1}}] | | it is JSON, but not a list of flat records: 'quote' holds more values
            prices | prices.json: [{"id": "A", "id": "B"}] | | has 'id' twice
            prices | prices.json: [{"id": "A"}, {"id" | | it is not sound JSON
            prices | prices.xml: <a><day d="1"><p id="A"/></day><day d="2"><p id="A"/></day></a> | | it is XML, but not a list of flat records
            prices | prices.xml: <!DOCTYPE a [<!ENTITY x SYSTEM "data.yaml">]><a><p><id>&x;</id></p></a> | | it is not sound XML
            """)
    void refuses(String table, String files, String mapping, String message) {
        inspect(table, files, mapping).refused(message);
    }

    @Test
    void anErrorThatManyRowsHaveIsGivenOnceAndHidesNoOther() {
        String same =
                IntStream.range(0, 60).mapToObj(row -> "A" + row + ",4,often~").collect(Collectors.joining());
        String alike = IntStream.range(0, 60)
                .mapToObj(row -> "B" + row + ",x" + row + ",2~")
                .collect(Collectors.joining());
        Cli result = inspect("bonds", "bonds.csv: id,coupon,frequency~" + same + alike + ",4,2", null);

        result.refused(
                "bonds.csv:2: frequency 'often'",
                "(on 60 lines, of which the last is 61)",
                "coupon 'x9' is not a number (and 50 more like it)",
                "bonds.csv:122: id is empty");
        assertThat(result.err()).doesNotContain("bonds.csv:3:", "x10");
    }

    @Test
    void onlyAZeroHasAFrequencyOfNought() {
        Workspace workspace =
                Workspace.standard(folder).replace("data/bonds.csv", "A,Alpha,USD,3.6,fixed,2", "A,Alpha,USD,0,zero,0");
        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B");

        workspace
                .replace("data/bonds.csv", "0,zero,0", "3,fixed,0")
                .run()
                .refused("bonds.csv:2: bond A pays a coupon, but its frequency is 0");
    }

    @Test
    void optionsOnAHolidayAreToldSo() {
        new Workspace(folder)
                .write(
                        "options.csv",
                        "date,underlying,expiry,strike,type,price\n2009-01-01,SPX,2009-01-31,100,call,2\n");

        Cli.run("run", "vix", "--data", folder, "--out", folder.resolve("out"))
                .refused("all dated on days when calendar 'nyse' is closed, such as 2009-01-01");
    }

    @Test
    void aSuggestionReadsTheFolderAndAsksWhatItCannotKnow() {
        Workspace workspace = new Workspace(folder)
                .write("Universe export.csv", "ISIN,Ccy,Coupon,Maturity Date,Nominal\nA,USD,4,01/02/2030,1000\n")
                .write("EOD_20240327.csv", "ISIN,Clean Price\nA,99\n")
                .write("EOD_20240328.csv", "ISIN,Clean Price\nA,98\n")
                .write("history.csv", "Date,USD,ZAR,JPY\n2024-03-28,1.1,22,160\n")
                .write("other.csv", "apples,pears\n1,2\n");

        String draft =
                Cli.run("inspect", "--data", folder, "--suggest").succeeded().out();

        assertThat(draft)
                .isEqualTo(Workspace.read(workspace.path("data.yaml")))
                .contains(
                        "prices:\n  file: \"EOD_*.csv\"\n",
                        "bonds:\n  file: Universe export.csv\n",
                        "#   par: Nominal",
                        "# date_format: dd/MM/yyyy",
                        "fx:\n  file: history.csv\n",
                        "# base: EUR",
                        "other.csv is left out");
        assertThat(rows(Cli.run("inspect", "--data", folder, "--table", "prices")))
                .isEqualTo("2024-03-27,A,99~2024-03-28,A,98");

        workspace.replace("data.yaml", "# base: EUR", "base: EUR");
        assertThat(Cli.run("inspect", "--data", folder, "--suggest").succeeded().err())
                .contains("only printed");
        assertThat(rows(Cli.run("inspect", "--data", folder, "--table", "fx"))).contains("2024-03-28,ZAR,20");
    }

    @Test
    void aSuggestionGoesByLikelyTitlesAndOffersEachKeyOnce() {
        new Workspace(folder)
                .write("EOD_01022024.csv", "ISIN,Bid,Ask,Mid\nA,1,2,3\n")
                .write(
                        "list.csv",
                        "Gilt name,CUSIP,ISIN,Redemption Date,First Issue Date,Total Amount in Issue,Market Currency\nX,1A,A1,2030-01-15,2020-01-15,5,GBP\n");

        String draft =
                Cli.run("inspect", "--data", folder, "--suggest").succeeded().out();

        assertThat(draft)
                .contains(
                        "prices:\n  file: EOD_01022024.csv",
                        "# date_from_name: ddMMyyyy",
                        "#   price: Bid   # or Ask, Mid",
                        "#   currency: Market Currency",
                        "#   par: Total Amount in Issue",
                        "#   id: CUSIP");
        assertThat(draft.substring(draft.indexOf("bonds:")))
                .containsOnlyOnce("# columns:")
                .doesNotContain("frequency: CUSIP");
    }
}
