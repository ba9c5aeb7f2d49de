@import dev.indexwright.calc.risk.Performance
@import dev.indexwright.output.Page
@import dev.indexwright.kind.SeriesReport
@import dev.indexwright.result.Allocation
@import dev.indexwright.result.LevelSeries
@import dev.indexwright.text.Numbers
@import java.time.Year
@param SeriesReport report
@template.page(methodology = report.methodology(), manifest = report.manifest(), warnings = report.result().warnings(), span = Page.span(report.result()),
links = @`<a href="#levels">Levels</a> <a href="#returns">Returns</a> <a href="#drawdown">Drawdown</a> @if(!report.result().allocations().isEmpty())<a href="#held">What is held</a> @endif<a href="#years">Calendar years</a> <a href="#warnings">Warnings</a>`,
body = @`
<section id="levels">
  @template.panel(panel = report.charts().levels())
</section>
@template.returns(all = report.result().series())
<section id="drawdown">
  @template.panel(panel = report.charts().drawdowns())
</section>
@if(!report.result().exposures().isEmpty())
  <section id="exposures">
    @template.panel(panel = report.charts().exposures())
  </section>
  <section id="volatility">
    @template.panel(panel = report.charts().volatility())
  </section>
@endif
@if(!report.result().allocations().isEmpty())
  <section id="held">
    @template.panel(panel = report.allocationChart())
    <h3>At the last close</h3>
    <div class="scroll"><table class="compact">
      <thead><tr><th>Index</th><th>At the close of</th><th>Last set on</th><th>Holds</th><th class="number">Price</th><th class="number">Weight</th></tr></thead>
      @for(Allocation day : report.lastAllocations())
        @for(Allocation.Position position : day.positions())
          <tr><td>${day.index()}</td><td>${day.date().toString()}</td><td>${day.setOn().toString()}</td><td>${position.id()}</td><td class="number">${Numbers.fixed(position.price(), 4)}</td><td class="number">${Numbers.percent(position.weight(), 2)}</td></tr>
        @endfor
        @if(!day.holdsContracts())
          <tr><td>${day.index()}</td><td>${day.date().toString()}</td><td>${day.setOn().toString()}</td><td>${day.cashId()}</td><td></td><td class="number">${Numbers.percent(day.cash(), 2)}</td></tr>
        @endif
      @endfor
    </table></div>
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
