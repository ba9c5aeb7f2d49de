@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.output.Page
@import dev.indexwright.output.chart.Panel
@import dev.indexwright.result.Composition
@import dev.indexwright.result.Statistics
@import dev.indexwright.text.Numbers
@param HoldingReport report
@template.page(methodology = report.methodology(), manifest = report.manifest(), warnings = report.result().warnings(), span = Page.span(report.result()),
links = @`<a href="#levels">Levels</a> <a href="#returns">Returns</a> @if(!report.currencyEffects().isEmpty())<a href="#currencies">Currency effect</a>@endif
@if(!report.result().committee().isEmpty())<a href="#committee">Committee</a>@endif
<a href="#characteristics">Characteristics</a> <a href="#indices">Rebalancing</a> <a href="#warnings">Warnings (${Numbers.fixed(report.warningCount(), 0)})</a>`,
body = @`
<section id="levels">
  @template.panel(panel = Panel.ofLevels(report.result()))
</section>
@template.returns(all = report.result().headlineSeries())
@template.holding.currencies(all = report.currencyEffects())
@template.committee(all = report.result().committee())
<section id="characteristics">
  <h2>Characteristics <small>at each index's latest rebalancing</small></h2>
  <div class="scroll"><table>
    <thead><tr>
      <th>Index</th><th class="number">Bonds</th><th class="number">Market value</th><th class="number">Yield</th><th class="number">To worst</th>
      <th class="number">Duration</th><th class="number">Convexity</th><th class="number">Coupon</th><th class="number">Price</th><th class="number">Years left</th><th>Rating</th>
    </tr></thead>
    @for(Composition index : report.result().compositions())
      !{Statistics row = report.history(index).get(0);}
      <tr>
        <td><a href="#index-${index.index()}">${index.index()}</a></td>
        <td class="number">${Numbers.fixed(row.count(), 0)}</td>
        <td class="number">${row.currency()} ${Page.amount(row.marketValue())}</td>
        <td class="number">${Numbers.percent(row.yield() / 100, 2)}</td>
        <td class="number">${Numbers.percent(row.yieldToWorst() / 100, 2)}</td>
        <td class="number">${Numbers.fixed(row.modifiedDuration(), 2)}</td>
        <td class="number">${Numbers.fixed(row.convexity(), 1)}</td>
        <td class="number">${Numbers.percent(row.coupon() / 100, 2)}</td>
        <td class="number">${Numbers.fixed(row.price(), 2)}</td>
        <td class="number">${Numbers.fixed(row.maturity(), 1)}</td>
        <td>${row.rating()}</td>
      </tr>
    @endfor
  </table></div>
  @for(Composition index : report.result().compositions())
    !{double cash = report.history(index).get(0).cashWeight();}
    @if(cash > 0)
      <p class="muted">Kept cash is ${Numbers.percent(cash, 2)} of ${index.index()}. It is in the market value, and in none of the averages.</p>
    @endif
  @endfor
</section>
<section id="indices">
  <h2>Rebalancing <small>who is in, and why</small></h2>
  @for(Composition index : report.result().compositions())
    @template.bond.bondIndex(report = report, index = index, open = index.equals(report.result().compositions().get(0)))
  @endfor
</section>
@template.warnings(all = report.result().warnings())
`)
