@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.kind.equity.report.EquityReport
@import dev.indexwright.output.Page
@import dev.indexwright.output.chart.Panel
@import dev.indexwright.result.Composition
@import dev.indexwright.text.Numbers
@param EquityReport equity
!{HoldingReport report = equity.shared();}
@template.page(methodology = report.methodology(), manifest = report.manifest(), warnings = report.result().warnings(), span = Page.span(report.result()),
links = @`<a href="#levels">Levels</a> <a href="#returns">Returns</a> @if(!report.currencyEffects().isEmpty())<a href="#currencies">Currency effect</a>@endif
@if(!report.result().committee().isEmpty())<a href="#committee">Committee</a>@endif
<a href="#indices">Holdings</a> <a href="#warnings">Warnings (${Numbers.fixed(report.warningCount(), 0)})</a>`,
body = @`
<section id="levels">
  @template.panel(panel = Panel.ofLevels(report.result()))
</section>
@template.returns(all = report.result().headlineSeries())
@template.holding.currencies(all = report.currencyEffects())
@template.committee(all = report.result().committee())
<section id="indices">
  <h2>Holdings <small>what each index holds, what it earned, and why</small></h2>
  @for(Composition index : report.result().compositions())
    @template.equity.equityIndex(equity = equity, index = index, open = index.equals(report.result().compositions().get(0)))
  @endfor
</section>
@template.warnings(all = report.result().warnings())
`)
