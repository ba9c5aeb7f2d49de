@import dev.indexwright.methodology.Assumption
@import java.util.List
@param List<Assumption> all
<div class="scroll"><table>
  <thead><tr><th>Assumption</th><th>What is assumed</th><th>Setting</th></tr></thead>
  @for(Assumption assumption : all)
    <tr><td class="id">${assumption.id()}</td><td class="prose">${assumption.says()}</td><td class="muted prose">${assumption.setting()}</td></tr>
  @endfor
</table></div>
