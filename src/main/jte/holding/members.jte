@import dev.indexwright.holding.report.MemberLists
@import dev.indexwright.output.Page
@param MemberLists lists
@param String note
<section id="constituents" class="screen">
  <h2>Constituents <small>${note}</small></h2>
  <div class="picker"><input type="search" placeholder="Search by id, name, sector or any other column" aria-label="Search the constituents"><span class="muted" role="status"></span></div>
  <div class="scroll long"></div>
  <noscript><p class="muted">The list needs JavaScript. It is also in constituents.csv.</p></noscript>
  $unsafe{"<script type=\"application/json\">" + Page.json(lists) + "</script>"}
</section>
