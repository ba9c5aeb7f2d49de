@import dev.indexwright.methodology.Assumption
@import dev.indexwright.report.RuleBook
@param RuleBook.Entry rule
@param String sort
<article class="rule" id="${sort}-${rule.id()}">
  <h3><a class="id" href="#${sort}-${rule.id()}">${rule.id()}</a></h3>
  <div>
    @for(RuleBook.Version version : rule.versions())
      <div class="version">
        <p>
          @if(!version.index().isEmpty())<span class="tag scope">${version.index()}</span>@endif
          @if(!version.validity().toString().isEmpty())<span class="tag dated">${version.validity().toString()}</span>@endif
          ${version.says()}
        </p>
        @if(!version.words().isEmpty())<p class="test">${String.join(" ", version.words())}</p>@endif
        @if(!version.terms().isEmpty())<details class="written"><summary>As written</summary>@for(String term : version.terms())<code>${term}</code>@endfor</details>@endif
        @if(!version.source().isEmpty())<p class="muted">Source: ${version.source()}</p>@endif
      </div>
    @endfor
    @for(Assumption assumption : rule.assumptions())<p class="assumed"><strong>Assumed:</strong> ${assumption.says()}</p>@endfor
    @if(!rule.examples().isEmpty())@template.examples(all = rule.examples())@elseif(sort.equals("rule"))<p class="muted">No scenario.</p>@endif
  </div>
</article>
