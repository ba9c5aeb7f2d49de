@import dev.indexwright.output.Factsheet
@import dev.indexwright.output.Page
@import dev.indexwright.kind.volatility.VolatilityReport
@import dev.indexwright.result.ContextSeries
@import dev.indexwright.result.LevelSeries
@import dev.indexwright.text.Numbers
@import java.util.Collections
@param VolatilityReport report
@template.page(methodology = report.methodology(), origin = report.origin(), warnings = report.result().warnings(), span = Page.span(report.result()),
links = @`<a href="#summary">Summary</a> <a href="#levels">All indices</a> <a href="#term-structure">Term structure</a> @if(!report.result().context().isEmpty())<a href="#context">Other markets</a>@endif <a href="#strip">Option strip</a> <a href="#warnings">Warnings</a>`,
summary = @`@template.summary(sheets = Factsheet.of(report.result()))`,
  body = @`
@if(report.result().series().isEmpty())
  <p class="alert">No index has a level on any day. The warnings say why.</p>
@else
<section id="levels" class="screen">
        <h2>All indices</h2>
        @if(report.result().series().size() > 1)@template.chart(panel = report.charts().levels())@endif
  <div class="scroll"><table>
    <thead><tr><th>Ticker</th><th>Index</th><th>Latest day</th><th class="number">Level</th><th class="number">Low</th><th class="number">High</th><th class="number">Days</th></tr></thead>
    @for(LevelSeries series : report.result().series())
      <tr>
        <td class="id">${series.ticker()}</td><td class="name"><a href="#index-${series.index()}">${series.name()}</a></td><td>${series.levels().lastKey().toString()}</td>
        <td class="number"><strong>${Numbers.fixed(series.levels().lastEntry().getValue(), 2)}</strong></td>
        <td class="number">${Numbers.fixed(Collections.min(series.levels().values()), 2)}</td>
        <td class="number">${Numbers.fixed(Collections.max(series.levels().values()), 2)}</td>
        <td class="number">${Numbers.fixed(series.levels().size(), 0)}</td>
      </tr>
    @endfor
  </table></div>
</section>
<section id="term-structure">
  @template.panel(panel = report.charts().termStructure())
</section>
@if(!report.result().ranges().isEmpty())
  <section id="ranges">
    @template.panel(panel = report.charts().ranges())
    <div class="scroll"><table class="compact">
      <thead><tr><th>Index</th><th class="number">Periods that have ended</th><th class="number">Ended inside the range</th></tr></thead>
      @for(VolatilityReport.HitRate rate : report.hitRates())
        <tr><td class="id">${rate.label()}</td><td class="number">${Numbers.fixed(rate.periods(), 0)}</td><td class="number">${Numbers.percent(rate.inside(), 0)}</td></tr>
      @endfor
    </table></div>
    <p class="muted">A period starts on each day, so periods overlap. About 68% would end inside if moves were normal and the options fairly priced.</p>
  </section>
@endif
@if(!report.result().context().isEmpty())
  <section id="context">
    <h2>Beside other markets <small>correlations of daily percentage changes</small></h2>
    <div class="scroll"><table class="compact">
      <thead><tr><th>Index</th><th>With</th><th class="number">Correlation</th><th class="number">Daily changes</th></tr></thead>
      @for(ContextSeries.Pair pair : report.correlations())
        <tr><td class="id">${pair.first()}</td><td class="id">${pair.second()}</td><td class="number">${Numbers.percent(pair.correlation(), 2)}</td><td class="number">${Numbers.fixed(pair.changes(), 0)}</td></tr>
      @endfor
    </table></div>
  </section>
  @for(ContextSeries series : report.result().context())
    <section class="screen">
      @template.panel(panel = report.charts().beside(series))
    </section>
  @endfor
@endif
<section id="strip" class="screen">
  @template.panel(panel = report.charts().strips())
</section>
@endif
@template.committee(all = report.result().committee())
@template.warnings(all = report.result().warnings())
`)
