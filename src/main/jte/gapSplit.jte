@import dev.indexwright.kind.Origin
@import dev.indexwright.output.Page
@import dev.indexwright.report.ReconciliationReport
@import dev.indexwright.result.Reconciliation
@import dev.indexwright.text.Numbers
@param Reconciliation.Split split
@param Origin origin
<div class="columns">
  <div>
    <h3>The daily gaps, split by the official constituents</h3>
    <div class="scroll"><table>
      <thead><tr><th>Part</th><th class="number">Gap</th></tr></thead>
      @for(ReconciliationReport.Effect effect : ReconciliationReport.effects(split.total()))
        <tr><td>${effect.name()}</td><td class="number">${Numbers.gap(effect.basisPoints())}</td></tr>
      @endfor
      <tr><td><strong>In all, over ${Numbers.count(split.days().size(), "day")}</strong></td><td class="number"><strong>${Numbers.gap(split.total().sum())}</strong></td></tr>
    </table></div>
  </div>
  @if(!split.names().isEmpty())
  <div>
    <h3>The securities that matter most <small>in basis points</small></h3>
    <div class="scroll"><table>
      <thead><tr><th>Id</th><th class="number">Membership</th><th class="number">Weight</th><th class="number">Price</th><th class="number">Income</th><th class="number">Currency</th></tr></thead>
      @for(Reconciliation.NameEffects name : split.names().stream().limit(7).toList())
        <tr>
          <td class="name"><span class="id">${name.id()}</span> ${origin.nameOf(name.id())}</td>
          @for(ReconciliationReport.Effect effect : ReconciliationReport.effects(name.effects()).subList(0, 5))<td class="number">${Numbers.fixed(effect.basisPoints(), 3)}</td>@endfor
        </tr>
      @endfor
    </table></div>
  </div>
  @endif
</div>
@if(!split.oneSided().isEmpty())
  <h3>On one side only @if(split.oneSided().size() > Page.ROWS_SHOWN)<small>the first ${Page.ROWS_SHOWN}; membership.csv has all ${Numbers.fixed(split.oneSided().size(), 0)}</small>@endif</h3>
  <div class="scroll"><table>
    <thead><tr><th>Rebalancing</th><th>Id</th><th>Holder</th><th class="number">Weight</th><th>Our rule</th><th>What it saw</th></tr></thead>
    @for(Reconciliation.OneSided name : split.oneSided().stream().limit(Page.ROWS_SHOWN).toList())
      <tr>
        <td>${name.rebalanceDate().toString()}</td><td class="name"><span class="id">${name.id()}</span> ${origin.nameOf(name.id())}</td><td><span class="tag ${name.ours() ? "added" : "deleted"}">${name.ours() ? "us" : "them"}</span></td>
        <td class="number">${Numbers.percent(name.weight(), 2)}</td><td class="id">${name.rule()}</td><td class="prose wide">${name.detail()}</td>
      </tr>
    @endfor
  </table></div>
@endif
