@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.output.Page
@import dev.indexwright.result.*
@import dev.indexwright.text.Numbers
@param HoldingReport report
@param Composition index
@param boolean open
<details class="index" id="index-${index.index()}" open="${open}">
  <summary>
    <strong>${index.name()}</strong>
    <span class="muted">${Numbers.count(index.constituents().size(), "bond")}, ${index.count(Decision.Outcome.ADDED)} added, ${index.count(Decision.Outcome.DELETED)} deleted</span>
  </summary>
  @template.holding.rebalancing(report = report, index = index)

  <div class="columns">
    <div>
      <h3>Largest bonds <small>at reference-date prices</small></h3>
      <div class="scroll"><table>
        <thead><tr><th>Bond</th><th>Name</th><th class="number">Par</th><th class="number">Weight</th></tr></thead>
        @for(Constituent bond : report.largest(index))
          <tr><td class="id">${bond.id()}</td><td class="name">${bond.name()}</td><td class="number">${bond.currency()} ${Page.amount(bond.par())}</td><td class="number">${Numbers.percent(bond.referenceWeight(), 2)}</td></tr>
        @endfor
      </table></div>
    </div>
    <div>
      <h3>Recent rebalancings</h3>
      <div class="scroll"><table>
        <thead><tr><th>Date</th><th class="number">Bonds</th><th class="number">Added</th><th class="number">Deleted</th><th class="number">Turnover</th><th class="number">Yield</th></tr></thead>
        @for(Statistics row : report.history(index))
          <tr>
            <td>${row.rebalanceDate().toString()}</td><td class="number">${Numbers.fixed(row.count(), 0)}</td><td class="number">${Numbers.fixed(row.additions(), 0)}</td>
            <td class="number">${Numbers.fixed(row.deletions(), 0)}</td><td class="number">${Numbers.percent(row.turnover(), 2)}</td><td class="number">${Numbers.percent(row.yield() / 100, 2)}</td>
          </tr>
        @endfor
      </table></div>
    </div>
  </div>
  @for(LevelSeries series : report.headlineSeries(index))
    @template.holding.monthlyReturns(series = series)
  @endfor
</details>
