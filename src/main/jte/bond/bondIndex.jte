@import dev.indexwright.kind.bond.report.BondReport
@import dev.indexwright.kind.bond.report.Breakdown
@import dev.indexwright.output.Page
@import dev.indexwright.result.*
@import dev.indexwright.text.Numbers
@param BondReport report
@param Composition index
@param boolean open
<details class="index" id="index-${index.index()}" open="${open}">
  <summary>
    <strong>${index.name()}</strong>
    <span class="muted">${Numbers.count(index.constituents().size(), "bond")}, ${index.count(Decision.Outcome.ADDED)} added, ${index.count(Decision.Outcome.DELETED)} deleted</span>
  </summary>
  <p class="muted">Effective after the close of ${index.dates().rebalance().toString()}, on data as of ${index.dates().reference().toString()}; announced ${index.dates().announcement().toString()}.</p>

  <div class="columns">
    @for(Breakdown breakdown : report.breakdowns(index))@template.bond.breakdown(breakdown = breakdown)@endfor
  </div>

  <h3>Eligibility funnel</h3>
  !{Funnel funnel = index.funnel();}
  <div class="scroll"><table>
    <thead><tr><th>Rule</th><th>Says</th><th class="number" title="Bonds that fail this rule, whatever else they fail">Fail it</th><th class="number" title="Bonds that fail this rule and no earlier one">Removed</th><th class="number">Left</th><th class="bars"></th></tr></thead>
    <tr>
      <td></td><td class="prose">@if(funnel.from().isEmpty())Bonds known on the reference date @else Bonds eligible for ${funnel.from()}@endif</td><td></td><td></td>
      <td class="number">${Numbers.fixed(funnel.candidates(), 0)}</td><td><div class="bar"><i style="${Page.bar(funnel.candidates(), funnel.candidates())}"></i></div></td>
    </tr>
    @for(FunnelStep step : funnel.steps())
      <tr>
        <td class="id">${step.rule()}</td><td class="prose">${step.says()}</td>
        <td class="number muted">${Numbers.fixed(step.failing(), 0)}</td><td class="number">${Numbers.fixed(step.removed(), 0)}</td><td class="number">${Numbers.fixed(step.remaining(), 0)}</td>
        <td><div class="bar"><i style="${Page.bar(step.remaining(), funnel.candidates())}"></i><i class="cut" style="${Page.bar(step.removed(), funnel.candidates())}"></i></div></td>
      </tr>
    @endfor
  </table></div>

  <h3>Changes</h3>
  @if(index.changes().isEmpty())
    <p class="muted">No bond joins or leaves.</p>
  @else
    <div class="scroll"><table>
      <thead><tr><th>Bond</th><th>Change</th><th>Rule</th><th>Why</th></tr></thead>
      @for(Decision change : report.changes(index))
        <tr><td class="id">${change.id()}</td><td><span class="tag ${change.outcome().keyword()}">${change.outcome().keyword()}</span></td><td class="id">${change.rule()}</td><td class="prose">${change.detail()}</td></tr>
      @endfor
    </table></div>
    @if(index.changes().size() > Page.ROWS_SHOWN)<p class="muted">${Numbers.fixed(index.changes().size() - Page.ROWS_SHOWN, 0)} more are in changes.csv.</p>@endif
  @endif

  <div class="columns">
    @for(java.util.List<CapEffect> caps : report.capsByColumn(index))
      <div>
        <h3>Before and after capping <small>largest groups, and all that were cut</small></h3>
        @for(CapEffect cap : caps)<p class="muted cap"><span class="id">${cap.rule()}</span> at ${Numbers.percent(cap.limit())}: ${cap.says()}</p>@endfor
        !{double widest = report.groups(caps).stream().mapToDouble(group -> Math.max(group.before(), group.after())).max().orElse(1);}
        <div class="scroll"><table>
          <thead><tr><th>By ${caps.get(0).groupBy()}</th><th class="number">Before</th><th class="number">After</th><th class="bars long"></th></tr></thead>
          @for(CapEffect.Group group : report.groups(caps))
            <tr>
              <td class="name">${group.name()} @if(group.cut())<span class="tag deleted">cut</span>@elseif(group.lifted())<span class="tag added">lifted</span>@endif</td>
              <td class="number muted">${Numbers.percent(group.before(), 2)}</td><td class="number">${Numbers.percent(group.after(), 2)}</td>
              <td><div class="bar thin"><i class="before" style="${Page.bar(group.before(), widest)}"></i></div><div class="bar thin"><i style="${Page.bar(group.after(), widest)}"></i></div></td>
            </tr>
          @endfor
        </table></div>
      </div>
    @endfor
  </div>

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
    @template.bond.monthlyReturns(series = series)
  @endfor
</details>
