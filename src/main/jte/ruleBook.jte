@import dev.indexwright.kind.Definition
@import dev.indexwright.methodology.Listing
@import dev.indexwright.methodology.Publication
@import dev.indexwright.report.RuleBook
@import dev.indexwright.result.RuleChange
@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@import java.util.Objects
@param RuleBook book
!{Definition methodology = book.methodology();}
!{boolean parents = methodology.listings().stream().anyMatch(index -> !book.parent(index).isEmpty());}
!{boolean bases = methodology.listings().stream().anyMatch(index -> !book.base(index).isEmpty());}
!{boolean launches = methodology.listings().stream().anyMatch(index -> index.history().launchDate() != null);}
@template.frame(kicker = "Rule book", span = methodology.kind().keyword(), title = methodology.name(), description = methodology.description(), notice = methodology.notice(),
links = @`<a href="#indices">Indices</a> @if(!book.measures().isEmpty())<a href="#measures">Measures</a>@endif <a href="#rules">Rules</a> <a href="#settings">Settings</a> <a href="#assumptions">Assumptions</a> <a href="#history">Change history</a>`,
body = @`
@if(!methodology.source().isEmpty())<p class="notices">The rules follow ${methodology.source()}.</p>@endif
<section id="indices">
  <h2>Indices</h2>
  <div class="scroll"><table>
    <thead><tr><th>Index</th><th>Name</th>@if(parents)<th>Chooses from</th>@endif@if(bases)<th>Base</th>@endif@if(launches)<th>Launch</th>@endif<th>Tickers</th></tr></thead>
    @for(Listing index : methodology.listings())
      <tr>
        <td class="id">${index.id()}</td><td class="prose">${index.name()}</td>@if(parents)<td class="id">${book.parent(index)}</td>@endif
        @if(bases)<td>${book.base(index)}</td>@endif@if(launches)<td>${Objects.toString(index.history().launchDate(), "")}</td>@endif
        <td>@for(Publication series : index.publications())<div><span class="id">${String.join(", ", series.codes().toList())}</span> <span class="muted">${series.currency()} ${series.returnType().keyword()}</span></div>@endfor</td>
      </tr>
    @endfor
  </table></div>
</section>
@if(!book.measures().isEmpty())
<section id="measures">
  <h2>Measures <small>the named formulas that rules, weights and caps read</small></h2>
  @for(RuleBook.Entry measure : book.measures())
    @template.ruleEntry(rule = measure, sort = "measure")
  @endfor
</section>
@endif
<section id="rules">
  <h2>Rules <small>a change dated "after" a day governs from that day's close</small></h2>
  @for(RuleBook.Entry rule : book.rules())
    @template.ruleEntry(rule = rule, sort = "rule")
  @endfor
  @if(!book.otherExamples().isEmpty())
    <article class="rule"><h3>Calculation and upkeep</h3><div>@template.examples(all = book.otherExamples())</div></article>
  @endif
</section>
<section id="settings">
  <h2>Settings</h2>
  @for(Map.Entry<String, List<RuleBook.Setting>> group : book.settings().entrySet())
    <article class="rule">
      <h3>${group.getKey()}</h3>
      <div>
        @for(RuleBook.Setting setting : group.getValue())
          <p>@if(!setting.validity().toString().isEmpty())<span class="tag dated">${setting.validity().toString()}</span> @endif${setting.words()}</p>
        @endfor
        <details class="written"><summary>As written</summary>@for(RuleBook.Setting setting : group.getValue())<code>${setting.term()}</code>@endfor</details>
      </div>
    </article>
  @endfor
</section>
<section id="assumptions">
  <h2>Assumptions <small>where the source is unclear or silent</small></h2>
  @if(methodology.assumptions().isEmpty())<p>None.</p>@else @template.assumptions(all = methodology.assumptions()) @endif
</section>
<section id="history">
  <h2>Change history</h2>
  @for(Map.Entry<LocalDate, List<RuleChange>> change : book.history().entrySet())
    <h3>After the close of ${change.getKey().toString()}</h3>
    @template.ruleChanges(all = change.getValue())
  @else
    <p>No rule or setting has dated versions.</p>
  @endfor
</section>
`)
