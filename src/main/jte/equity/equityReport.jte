@import dev.indexwright.holding.report.Breakdown
@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.kind.equity.report.EquityReport
@import dev.indexwright.output.Page
@import dev.indexwright.result.Composition
@import dev.indexwright.result.EquityDetail
@import dev.indexwright.text.Numbers
@import java.util.List
@param EquityReport equity
!{HoldingReport report = equity.shared();}
@template.holding.report(report = report, lists = equity.lists(), listNote = "after the last close",
  holdings = @`
    @for(Composition index : report.result().compositions())
      @for(EquityDetail detail : equity.detail(index).stream().toList())
        <div data-index="${index.index()}" hidden="${!report.isHeadline(index)}">
          <h2>Holdings <small>after the last close</small></h2>
          @template.figures(all = equity.figures(detail))
          <div class="columns">
            <div class="whole"><h3>Largest holdings</h3>@template.table(table = equity.largest(detail))</div>
            <div class="whole"><h3>Largest contributions <small>to total return over the run, best and worst</small></h3>@template.table(table = equity.contributions(detail))</div>
          </div>
          !{List<EquityReport.Sector> sectors = equity.sectors(detail);}
          @if(!sectors.isEmpty())
            <div class="whole">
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
            </div>
          @endif
        </div>
      @endfor
    @endfor
  `,
  rebalancing = @`
    @for(Composition index : report.result().compositions())
      <div data-index="${index.index()}" hidden="${!report.isHeadline(index)}">
        @template.holding.rebalancing(report = report, index = index)
        <div class="columns">@for(Breakdown breakdown : HoldingReport.places(index.constituents()))@template.holding.breakdown(nouns = report.nouns(), breakdown = breakdown)@endfor</div>
        @for(EquityDetail detail : equity.detail(index).filter(any -> equity.events(any).size() > 0).stream().toList())
          <h3>Recent events <small>events.csv has them all, with dividends and share counts</small></h3>
          @template.table(table = equity.events(detail))
        @endfor
      </div>
    @endfor
  `)
