@import dev.indexwright.output.Page
@import dev.indexwright.result.Warning
@import dev.indexwright.result.WarningSummary
@import dev.indexwright.text.Numbers
@import java.util.List
@param List<WarningSummary> all
@param String id = "warnings"
@param String title = "Warnings"
<section id="${id}" class="screen">
  <h2>${title}</h2>
  @if(all.isEmpty())<p class="muted">None: nothing was carried forward, assumed or relaxed.</p>@endif
  @for(WarningSummary type : all)
    @if(all.stream().filter(other -> other.concern() == type.concern()).findFirst().orElseThrow().equals(type))
      <h3>${Page.heading(type.concern())} <small>${Numbers.fixed(WarningSummary.count(all, type.concern()), 0)}</small></h3>
    @endif
    <details open="${type.concern() == Warning.Concern.SUSPECT || (type.concern() == Warning.Concern.NOTABLE && type.count() <= 10)}">
      <summary><strong>${type.type().keyword()}</strong> <span class="muted">${Numbers.count(type.count(), "warning")}</span></summary>
      <div class="scroll"><table>
        @for(Warning warning : type.first().stream().limit(Page.ROWS_SHOWN).toList())
          <tr><td>${java.util.Objects.toString(warning.date(), "")}</td><td class="id">${warning.index()} ${warning.id()}</td><td class="prose wide">${warning.detail()}</td></tr>
        @endfor
      </table></div>
      @if(type.count() > Page.ROWS_SHOWN)<p class="muted">${Numbers.fixed(type.count() - Page.ROWS_SHOWN, 0)} more are in warnings.csv.</p>@endif
    </details>
  @endfor
</section>
