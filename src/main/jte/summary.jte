@import dev.indexwright.output.Factsheet
@import java.util.List
@param List<Factsheet> sheets
<section id="summary">
  <div class="picker">
    @if(sheets.size() > 1)
      <label>Index <select id="index">@for(Factsheet sheet : sheets)<option value="${sheet.index()}">${sheet.name()}</option>@endfor</select></label>
    @endif
    <button id="print">Print the factsheet</button>
  </div>
  @for(Factsheet sheet : sheets)
    <div data-index="${sheet.index()}" hidden="${sheet != sheets.get(0)}">
      <h2>${sheet.name()} <small>${sheet.subtitle()}</small></h2>
      <p class="lead">${sheet.summary()}</p>
      @template.figures(all = sheet.figures())
      @template.chart(panel = sheet.chart())
      @if(sheet.hasReturns())
        <h3>Returns <small>each span starts at a month's end</small></h3>
        @template.table(table = sheet.returns())
        @if(sheet.monthlyReturns().size() > 0)
          <h3>Monthly returns <small>${sheet.subtitle()}</small></h3>
          @template.table(table = sheet.monthlyReturns(), style = "compact")
        @endif
      @endif
    </div>
  @endfor
</section>
