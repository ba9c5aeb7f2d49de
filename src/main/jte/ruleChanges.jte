@import dev.indexwright.result.RuleChange
@import java.util.List
@param List<RuleChange> all
<div class="scroll"><table>
  <thead><tr><th>Where</th><th>Setting</th><th>Before</th><th>After</th></tr></thead>
  @for(RuleChange change : all)
    <tr>
      <td class="id name">${change.where()}</td><td class="id">${change.setting()}</td>
      <td class="prose">@if(change.before().isEmpty())<span class="muted">none</span>@else<del>${change.before()}</del>@endif</td>
      <td class="prose">@if(change.after().isEmpty())<span class="muted">none</span>@else<ins>${change.after()}</ins>@endif</td>
    </tr>
  @endfor
</table></div>
