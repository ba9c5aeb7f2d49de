@import dev.indexwright.kind.Manifest
@import dev.indexwright.kind.Definition
@import dev.indexwright.kind.Origin
@import dev.indexwright.result.StoppedIndex
@import dev.indexwright.result.Warning
@import dev.indexwright.result.WarningSummary
@import dev.indexwright.source.Fingerprint
@import dev.indexwright.text.Numbers
@import gg.jte.Content
@import java.util.List
@param String kicker = "Index report"
@param Definition methodology
@param Origin origin
@param List<WarningSummary> warnings
@param String span
@param Content links
@param Content summary = null
@param Content body
!{Manifest manifest = origin.manifest();}
@template.frame(kicker = kicker, span = span, title = methodology.name(), description = methodology.description(), notice = methodology.notice(),
links = @`${links} <a href="#basis">Basis</a>`,
body = @`
@if(origin.invented())
      <p class="invented" id="invented"><strong>The data is invented.</strong> No security, price or level here is real. <span class="screen">The README.md in the data folder says so; delete that file once the data is your own.</span></p>
    @endif
    @if(manifest.partial())
  <div class="alert">
    <strong>This run is partial.</strong>
    <ul>@for(StoppedIndex stop : manifest.stopped())<li>${stop.toString()}</li>@endfor</ul>
  </div>
@endif
!{long suspects = WarningSummary.count(warnings, Warning.Concern.SUSPECT);}
@if(suspects > 0)
  <div class="alert" id="suspects">
    <strong>${Numbers.count(suspects, "warning")} may have changed a level.</strong> The first of each type:
    <ul>@for(WarningSummary type : warnings)@if(type.concern() == Warning.Concern.SUSPECT)<li>${type.first().get(0).toString()}</li>@endif@endfor</ul>
  </div>
@endif
${summary}
    @if(!manifest.notices().isEmpty())
  <ul class="notices">@for(String notice : manifest.notices())<li>${notice}</li>@endfor</ul>
@endif
${body}
<section id="basis" class="screen">
  <h2>Basis</h2>
  @if(!methodology.source().isEmpty())<p>The rules follow ${methodology.source()}.</p>@endif
  @if(!methodology.assumptions().isEmpty())
    <h3>Assumptions</h3>
    @template.assumptions(all = methodology.assumptions())
  @endif
  <details>
    <summary>The files behind these results, by SHA-256</summary>
    <div class="scroll"><table>
      @for(Fingerprint file : java.util.stream.Stream.of(manifest.methodology(), manifest.rules(), manifest.inputs()).flatMap(java.util.List::stream).toList())
        <tr><td>${file.file()}</td><td class="id muted">${file.sha256()}</td></tr>
      @endfor
    </table></div>
  </details>
</section>
`)
