@import dev.indexwright.kind.equity.report.EquityReport
@import dev.indexwright.output.Page
@import dev.indexwright.result.*
@import dev.indexwright.text.Numbers
@import java.util.List
@param EquityReport equity
@param Composition index
@param boolean open
<details class="index" id="index-${index.index()}" open="${open}">
  <summary>
    <strong>${index.name()}</strong>
    <span class="muted">${Numbers.count(equity.detail(index).map(detail -> detail.holdings().size()).orElse(0), "stock")}</span>
  </summary>
  @for(EquityDetail detail : equity.detail(index).stream().toList())
    <div class="columns">
      <div>
        <h3>Largest holdings <small>after the last close</small></h3>
        <div class="scroll"><table>
          <thead><tr><th>Stock</th><th>Name</th><th class="number">Price</th><th class="number">Weight</th></tr></thead>
          @for(EquityDetail.Holding held : equity.largest(detail))
            <tr><td class="id">${held.id()}</td><td class="name">${held.name()}</td><td class="number">${held.currency()} ${Numbers.fixed(held.price(), 2)}</td><td class="number">${Numbers.percent(held.weight(), 2)}</td></tr>
          @endfor
        </table></div>
      </div>
      <div>
        <h3>Largest contributions <small>to total return over the run, best and worst</small></h3>
        <div class="scroll"><table>
          <thead><tr><th>Stock</th><th>Name</th><th class="number">Contribution</th></tr></thead>
          @for(EquityDetail.Contribution earned : equity.contributions(detail))
            <tr><td class="id">${earned.id()}</td><td class="name">${earned.name()}</td><td class="${Page.sign(earned.contribution())}">${Numbers.percent(earned.contribution(), 2)}</td></tr>
          @endfor
        </table></div>
      </div>
    </div>
    !{List<EquityReport.Sector> sectors = equity.sectors(detail);}
    @if(!sectors.isEmpty())
      <h3>By sector <small>weight after the last close, and contribution over the run</small></h3>
      <div class="scroll"><table>
        <thead><tr><th>Sector</th><th class="number">Stocks</th><th class="number">Contribution</th><th class="number">Weight</th><th class="bars long"></th></tr></thead>
        @for(EquityReport.Sector sector : sectors)
          <tr>
            <td>${sector.name()}</td><td class="number">${Numbers.fixed(sector.stocks(), 0)}</td><td class="${Page.sign(sector.contribution())}">${Numbers.percent(sector.contribution(), 2)}</td>
            <td class="number">${Numbers.percent(sector.weight(), 2)}</td><td><div class="bar"><i style="${Page.bar(sector.weight(), sectors.get(0).weight())}"></i></div></td>
          </tr>
        @endfor
      </table></div>
    @endif
    @if(!equity.events(detail).isEmpty())
      <h3>Recent events <small>events.csv has them all, with dividends and share counts</small></h3>
      <div class="scroll"><table>
        <thead><tr><th>Date</th><th>Stock</th><th>What happened</th><th class="number">Divisor change</th></tr></thead>
        @for(IndexEvent event : equity.events(detail))
          <tr>
            <td>${event.date().toString()}</td><td class="id">${event.id()}</td><td class="prose">${event.detail()}</td>
            <td class="number">${Numbers.percent(event.divisorBefore() > 0 ? event.divisorAfter() / event.divisorBefore() - 1 : Double.NaN, 4)}</td>
          </tr>
        @endfor
      </table></div>
    @endif
  @endfor
  @for(LevelSeries series : equity.shared().headlineSeries(index))
    @template.holding.monthlyReturns(series = series)
  @endfor

  <h3>The last rebalancing <small>${index.count(Decision.Outcome.ADDED)} added, ${index.count(Decision.Outcome.DELETED)} deleted</small></h3>
  @template.holding.rebalancing(report = equity.shared(), index = index)
</details>
