@import dev.indexwright.calc.risk.Performance
@import dev.indexwright.output.Page
@import dev.indexwright.output.SeriesReport
@import dev.indexwright.result.LevelSeries
@import dev.indexwright.text.Numbers
@import java.time.Year
@param SeriesReport report
@template.page(methodology = report.methodology(), manifest = report.manifest(), span = Page.span(report.result()),
links = @`<a href="#levels">Levels</a> <a href="#returns">Returns</a> <a href="#drawdown">Drawdown</a> <a href="#years">Calendar years</a> <a href="#warnings">Warnings</a>`,
body = @`
<section id="levels">
  <h2>Levels</h2>
  <div class="chart" data-chart="${report.levels().json()}"></div>
</section>
@template.returns(all = report.result().series())
<section id="drawdown">
  <h2>Drawdown <small>percent below the previous high</small></h2>
  <div class="chart" data-chart="${report.drawdowns().json()}"></div>
</section>
@if(!report.result().exposures().isEmpty())
  <section id="exposures">
    <h2>Exposures <small>percent of the index, at each close</small></h2>
    <div class="chart" data-chart="${report.exposures().json()}"></div>
  </section>
  <section id="volatility">
    <h2>Realised and target volatility <small>percent a year</small></h2>
    <div class="chart" data-chart="${report.volatility().json()}"></div>
  </section>
@endif
<section id="years">
  <h2>Calendar-year returns <small>the last year is to date</small></h2>
  <div class="scroll"><table class="compact">
    <thead><tr><th>Year</th>@for(LevelSeries series : report.result().series())<th class="number">${series.label()}</th>@endfor</tr></thead>
    @for(Year year : report.years())
      <tr>
        <td>${year.getValue()}</td>
        @for(LevelSeries series : report.result().series())
          !{double value = new Performance(series.levels()).in(year);}
          <td class="${Page.sign(value)}">${Numbers.percent(value, 2)}</td>
        @endfor
      </tr>
    @endfor
  </table></div>
</section>
@template.committee(all = report.result().committee())
@template.warnings(all = report.result().warnings())
`)
