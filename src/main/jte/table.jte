@import dev.indexwright.output.PageTable
@param PageTable<?> table
@param String style = ""
@if(table.size() > 0)
  <div class="scroll"><table class="${style}">
    <thead><tr>@for(PageTable.Column column : table.columns())<th class="${column.style()}">${column.heading()}</th>@endfor</tr></thead>
    @for(int row = 0; row < table.size(); row++)
      <tr>@for(PageTable.Column column : table.columns())!{PageTable.Cell cell = column.cells().get(row);}<td class="${cell.style()}">@if(cell.link().isEmpty())${cell.text()}@else<a href="${cell.link()}">${cell.text()}</a>@endif</td>@endfor</tr>
    @endfor
  </table></div>
@endif
