@import dev.indexwright.result.CommitteeDecision
@import java.util.List
@param List<CommitteeDecision> all
@if(!all.isEmpty())
  <section id="committee" class="screen">
    <h2>Committee decisions</h2>
    <div class="scroll"><table>
      <thead><tr><th>Date</th><th>Decision</th><th>By</th><th>Reason</th></tr></thead>
      @for(CommitteeDecision decision : all)
        <tr><td>${decision.date().toString()}</td><td class="name">${decision.summary()}</td><td class="name">${decision.by()}</td><td class="prose">${decision.reason()}</td></tr>
      @endfor
    </table></div>
  </section>
@endif
