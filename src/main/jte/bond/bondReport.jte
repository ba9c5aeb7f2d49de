@import dev.indexwright.holding.report.Breakdown
@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.kind.bond.report.BondReport
@import dev.indexwright.result.Composition
@param BondReport bonds
!{HoldingReport report = bonds.shared();}
@template.holding.report(report = report, lists = bonds.lists(), listNote = "after the latest rebalancing; weights are at reference-date prices",
  holdings = @`
    @for(Composition index : report.result().compositions())
      <div data-index="${index.index()}" hidden="${!report.isHeadline(index)}">
        <h2>Holdings <small>after the rebalancing of ${index.dates().rebalance().toString()}; weights are at reference-date prices</small></h2>
        @template.figures(all = bonds.figures(index))
        @if(bonds.latest(index).cashWeight() > 0)<p class="muted">Kept cash is in the market value, and in none of the averages.</p>@endif
        <div class="columns">@for(Breakdown breakdown : bonds.breakdowns(index))@template.holding.breakdown(nouns = report.nouns(), breakdown = breakdown)@endfor</div>
        @if(!index.constituents().isEmpty())
          <div class="whole">
            <h3>Largest bonds</h3>
            @template.table(table = bonds.largest(index))
          </div>
        @endif
      </div>
    @endfor
  `,
  rebalancing = @`
    @for(Composition index : report.result().compositions())
      <div data-index="${index.index()}" hidden="${!report.isHeadline(index)}">
        @template.holding.rebalancing(report = report, index = index)
        <h3>Recent rebalancings</h3>
        @template.table(table = bonds.rebalancings(index), style = "compact")
      </div>
    @endfor
  `,
  family = @`
    <h3 id="characteristics">Characteristics <small>at each index's latest rebalancing</small></h3>
    @template.table(table = bonds.characteristics())
  `)
