package dev.indexwright.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files with one oddity each. In the tables below, a tilde ends a line. */
class TableReadingTest {

    @TempDir
    Path folder;

    private Cli inspect(String file, String text, String mapping) {
        new Workspace(folder).write(file, text.replace('~', '\n')).write("data.yaml", Objects.toString(mapping, ""));
        return Cli.run("inspect", "--data", folder, "--table", file.replaceAll("[./].*", ""));
    }

    private static String rows(Cli result) {
        return result.succeeded().out().lines().skip(1).collect(Collectors.joining("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            series.csv   | date,X~01/02/2024,1~13/02/2024,2              |                                       | 2024-02-01,X,1~2024-02-13,X,2
            series.csv   | date,X~01/02/2024,1~02/13/2024,2              |                                       | 2024-01-02,X,1~2024-02-13,X,2
            series.csv   | date,X~01/02/2024,1                           | series: {date_format: dd/MM/yyyy}     | 2024-02-01,X,1
            series.csv   | date,X~24/02/01,1                             | series: {date_format: "%y/%m/%d"}     | 2024-02-01,X,1
            series.csv   | date,X~010224,1                               | series: {date_format: MMddyy}         | 2024-01-02,X,1
            series.csv   | date,X~2024-01-31T15:00:00Z,1                 | series: {time_zone: Asia/Tokyo}       | 2024-02-01,X,1
            series.csv   | date;X~2024-01-02;1.234~2024-01-03;987,5      |                                       | 2024-01-02,X,1234~2024-01-03,X,987.5
            series.csv   | date,X~2024-01-02,"1,234"~2024-01-03,987.5    |                                       | 2024-01-02,X,1234~2024-01-03,X,987.5
            series.csv   | date,X~2024-01-02,1.234                       |                                       | 2024-01-02,X,1.234
            series.csv   | date;X~2024-01-02;1,234                       | series: {decimal: comma}              | 2024-01-02,X,1.234
            series.csv   | sep=;~,a,b~date;X~2024-01-02;5.33%            |                                       | 2024-01-02,X,5.33
            series.csv   | ,7203~2024-01-02,NA~2024-01-03,($1.50)        |                                       | 2024-01-03,7203,-1.5
            series.csv   | Price,Close,Close,Open,Open~Ticker,A,B,A,B~Date,,,,~2024-01-02,1,2,3,4 |              | 2024-01-02,A,1~2024-01-02,B,2
            series.csv   | Date,SPX,NDX~,Close,~2024-01-02,1,2           |                                       | 2024-01-02,NDX,2~2024-01-02,SPX,1
            series.csv   | ,A,B~,Last Price,Last Price~Dates,PX_LAST,PX_LAST~2024-01-02,1,2 |                    | 2024-01-02,A,1~2024-01-02,B,2
            series.csv   | ,A,,B,~Date,Volume,Close,Volume,Close~2024-01-02,9,1,9,2 |                            | 2024-01-02,A,1~2024-01-02,B,2
            bonds.csv    | id,par~,($000)~A,5                            | bonds: {scale: {par: 1000}}           | A,5000
            prices/03-28-2024.csv | id,price~A,99                        |                                       | 2024-03-28,A,99
            series/X.csv | Price,Adj Close,Close~Ticker,^X,^X~Date,,~2024-01-02,1,2 | series: {X: {columns: {value: Adj Close}}} | 2024-01-02,X,1
            series/X.csv | Price,Adj Close,Close~Ticker,^X,^X~Date,,~2024-01-02,1,2 |                            | 2024-01-02,X,2
            prices.csv   | date,id,price~,,USD~2024-01-02,="037833100",99~Total,,99 |                            | 2024-01-02,037833100,99
            prices.csv   | date,id,price~2024-01-02,A,1~date,id,price~2024-01-03,A,2 |                           | 2024-01-02,A,1~2024-01-03,A,2
            prices.csv   | date, id, price~2024-01-02, "A, B", 1         |                                       | 2024-01-02,"A, B",1
            prices.csv   | date,id,price~2024-01-02,=1+1,1~2024-01-02,'@A,2 |                                    | 2024-01-02,'=1+1,1~2024-01-02,'@A,2
            prices/p_20240102.csv | CUSIP,Clean Price~A,99               |                                       | 2024-01-02,A,99
            bonds.csv    | id,Issue,Maturity,Rating,~,Date,Date,S&P,Moody's~A,6/15/97,6/1/66,AA- *-,(P)BAA3 |    | A,1997-06-15,2066-06-01,AA-,BBB-
            bonds.csv    | id,country,state~A,NA,--~B,Namibia,New York~C,Côte d’Ivoire,. |                       | A,NA,~B,NA,NY~C,CI,
            bonds.csv    | id,frequency,day count,coupon type~A,Semi-Annual,Actual/Actual,Zero Coupon |          | A,zero,2,ACT/ACT
            bonds.csv    | id,Amt~A,25.1~B,                              | bonds: {columns: {par: Amt}, scale: {par: 1 million}, defaults: {par: 5 million}} | A,25100000~B,5000000
            bonds.csv    | id,Series,Tax~A,2020A,Free                    | bonds: {ignore: Series, columns: {tax_status: Tax}, values: {tax_status: {FREE: exempt}}} | A,exempt
            bonds.csv    | id,Kind,coupon~A,GO,5~B,Rev,5~C,GO,0~D,GO,    | bonds: {where: "Kind in ['go'] and coupon > 0"} | A,5
            bonds.csv    | id,Kind~A,GO~B,Rev                            | bonds: {where: {Kind: Rev}}           | B
            bonds.csv    | id,Worth,Held (USD)~A,1,4~B,3,4               | bonds: {where: Worth / Held (USD) > 0.5} | B
            bonds.csv    | id,Kind,Size~A,GO,1~B,Rev,9                   | bonds: {where: not (Kind = 'go' or Size < 2)} | B
            bonds.csv    | id,Bid-Ask,Rule~A,1,144A~B,1,12-3             | bonds: {where: Bid-Ask > 0 and Rule != 144A and Rule = 12-3} | B
            bonds.csv    | id,S&P Note~A,x~B,                            | bonds: {where: s&p note != 'x'}       | B
            redemptions.csv | id,date,fraction,price~A,2024-01-02,25%,100% |                                     | A,2024-01-02,0.25,100
            """)
    void isRead(String file, String text, String mapping, String expected) {
        assertThat(rows(inspect(file, text, mapping))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            series.csv | date,X~01/02/2024,1~02/02/2024,2    |  | series.csv:2: date '01/02/2024' could be 2024-02-01 or 2024-01-02 | `series: {date_format: dd/MM/yyyy}`
            series.csv | date,X~13/02/2024,1~02/14/2024,2    |  | series.csv:3: date '02/14/2024' is not written day first | series.csv:2 shows
            series.csv | date,X~28-03-24,1                   |  | could be 2024-03-28 or 2028-03-24                      | date_format
            series.csv | date;X~2024-01-02;1.234             |  | series.csv:2: X '1.234' could be 1.234 or 1234         | `series: {decimal: comma}`
            series.csv | date,X~2024-01-02,"1,234"           |  | could be 1234 or 1.234                                 | decimal: point
            series.csv | date;X~2024-01-02;1,5~2024-01-03;1.5 | | series.csv:3: X '1.5' is not a number with a decimal comma | series.csv:2 shows
            prices.csv | date,CUSIP,ISIN,price~2024-01-02,A,B,1 | | both 'CUSIP' and 'ISIN' could be the column 'id'     | `prices: {columns: {id: CUSIP}}`
            prices.csv | date,id,price~2024-01-02,A,1~2024-01-03,A | | prices.csv:3: this row has 2 cells                | header has 3
            prices.csv | date,id,price~2024-01-02,A,1~soon,A,2 | | prices.csv:3: date 'soon' is not a date               | 2024-03-28
            prices.csv | date,id,price~2024-01-02,"A,1~x,y,z |  | prices.csv:2: this row is not valid CSV                | never closed
            prices.csv | 2024-01-02,A,1                      |  | none of the first 200 rows names the columns           | header_row
            prices.csv | <html><table>                       |  | it is a web page or XML                                | save it as xlsx or CSV
            bonds.csv  | id,par~,USD millions~A,5            |  | bonds.csv:2: par is in 'USD millions'                  | `bonds: {scale: {par: 1 million}}`
            prices.csv | date,id,price~,,(dirty)~2024-01-02,A,1 | | prices.csv:2: price is dirty                         | must be clean
            prices.csv | date,id,price~2024-01-02,A,1~,B,2   |  | prices.csv:3:                                          | date is empty
            series.csv | date,X~2024-01-02,1~date,Y~2024-01-03,2 | | series.csv:3: a second header                       | a file of its own
            bonds.csv  | id,par~A,5%                         |  | par '5%' could mean 5 or a hundredth of that           | `bonds: {scale: {par: 1}}`
            bonds.csv  | id,tax_status~A,Free                |  | tax_status 'Free' is not an accepted value             | `bonds: {values: {tax_status: {Free: ...}}}`
            bonds.csv  | id,frequency~A,1.2                  |  | frequency '1.2' is not an accepted value               | values
            bonds.csv  | id,day_count~A,ACT/ACT ISDA         |  | is not an accepted value                               | values
            bonds.csv  | id,par~A,1 | bonds: {columns: {par: Parr}}     | data.yaml:1:24:                                | did you mean 'par'?
            bonds.csv  | id,par~A,1 | bonds: {defaults: {maturity: x}}  | data.yaml:1:30: maturity 'x' is not a date     | 2024-03-28
            bonds.csv  | id,par~A,1 | bonds: {file: export.csv}         | data.yaml:1:15: there is no file 'export.csv'  | bonds.csv
            bonds.csv  | id,par~A,1 | bonds: {shet: One}                | unknown key 'shet' in bonds                    | did you mean 'sheet'?
            bonds.csv  | id,par~A,1 | bonds: {where: par > 1 && par < 2} | expected 'and', 'or' or the end | write 'and'
            """)
    void isRefusedWithWhatSettlesIt(String file, String text, String mapping, String cause, String remedy) {
        Cli result = inspect(file, text, mapping);

        result.refused(cause, remedy);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bonds.csv  | id,issue_date,maturity~A,01/02/2024,25/02/2034   | dates in issue_date that could be read either way are read day first
            bonds.csv  | id;coupon;par~A;5,25;25.000                      | numbers in par that could be read either way are read with a decimal comma
            bonds.csv  | CUSIP,par~37833100,1                             | bonds.csv:2: warning: the id '37833100' looks like a CUSIP that has lost
            bonds.csv  | id,par~8.83E+13,1                                | bonds.csv:2: warning: the id '8.83E+13' looks like one that a spreadsheet
            bonds.csv  | id,par,issuer~A,1,Acme Inc~B,1,Acme Inc.         | bonds.csv:3: warning: issuer 'Acme Inc.' is nearly 'Acme Inc'
            bonds.csv  | id,par,note~A,1,"~B,2,"~C,3,x                    | bonds.csv:2: warning: a cell of this row seems to hold other rows
            series.csv | date,X~2024-01-02,5.31%~2024-01-03,0.0532        | series.csv:3: warning: X has a % sign in some rows and not in others
            bonds.csv  | id,par,issuer~A,1                                | the last cells are taken as empty
            series.csv | date,X~2024-02-01,1~13/01/2024,2                 | date mixes true dates with text such as '13/01/2024'
            series.csv | date,X~2024-01-31T15:00:00Z,1                    | date has times in UTC
            series.csv | date,X~2024-01-02,1~market closed~2024-01-04,2   | series.csv:3: warning: this row is not data, and is skipped
            """)
    void isReadWithAWarning(String file, String text, String warning) {
        assertThat(inspect(file, text, "").succeeded().err()).contains(warning);
    }

    @Test
    void oneDaysFileTakesItsDateOrderFromTheOthers() {
        new Workspace(folder).write("prices/b.csv", "date,id,price\n13/02/2024,A,2");

        assertThat(rows(inspect("prices/a.csv", "date,id,price~01/02/2024,A,1", "")))
                .isEqualTo("2024-02-01,A,1~2024-02-13,A,2");
    }

    @Test
    void aFileThatAFolderPassesOverIsNamed() {
        new Workspace(folder).write("prices/b.txt", "date,id,price");

        assertThat(inspect("prices/a.csv", "date,id,price", "").succeeded().err())
                .contains("b.txt: warning: this file is not read");
    }

    @Test
    void anIdKeepsTheZerosThatItsFormatShows() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("members.xlsx"));
                Workbook workbook = new Workbook(out, "tests", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("One");
            sheet.value(0, 0, "id");
            sheet.value(1, 0, 37_833_100);
            sheet.style(1, 0).format("000000000").set();
        }

        assertThat(rows(inspect("members.txt", "", ""))).isEqualTo("037833100");
    }

    @Test
    void aWorkbookIsReadAsItShowsAndRivalSheetsAreNotChosenBetween() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("series.xlsx"));
                Workbook workbook = new Workbook(out, "tests", "1.0")) {
            for (String name : List.of("Shown", "Unsaved")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(1, 1, "Date");
                sheet.value(1, 2, "X");
                sheet.value(2, 1, 45_379);
                sheet.style(2, 2).format("0.00%").set();
                if (name.equals("Shown")) {
                    sheet.value(2, 2, 0.0533);
                } else {
                    sheet.formula(2, 2, "1+1");
                }
            }
        }
        Function<String, Cli> reading = mapping -> inspect("series.txt", "", mapping);

        reading.apply("").refused("the sheets 'Shown' and 'Unsaved'", "`series: {sheet: Shown}`");
        assertThat(rows(reading.apply("series: {sheet: shown}"))).isEqualTo("2024-03-28,X,5.33");
        reading.apply("series: {sheet: Unsaved}").refused("series.xlsx:3: X '=1+1' is not a number");
    }

    @Test
    void inspectSaysHowEachFileWasReadAndNamesThoseThatWereNot() {
        new Workspace(folder)
                .write("fx.csv", "Rates\nDate;Ccy;Spot;Source\n30/01/2024;MAD;9,5;x\nSource: invented\n")
                .write("export.csv", "a,b");

        Cli result = Cli.run("inspect", "--data", folder).succeeded();

        assertThat(result.out())
                .contains(
                        "UTF-8 text, separated by semicolons",
                        "header on line 2; 1 row read; 1 row of notes or totals skipped",
                        "date: from 'Date'; day first, as '30/01/2024' on line 3 shows",
                        "rate: from 'Spot'; decimal comma",
                        "other columns: Source");
        assertThat(result.err()).contains("export.csv: warning: this file is not read");
    }

    @Test
    void aRuleMayNameAPlaceAsTheDataDoes() {
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "id,issuer", "id,state")
                .replace("data/bonds.csv", "Alpha", "New York")
                .replace("data/bonds.csv", "Beta", "NY")
                .replace("m.yaml", "par >= 100 million", "state = 'new york'");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "B");
    }
}
