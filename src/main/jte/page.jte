@import dev.indexwright.output.Manifest
@import dev.indexwright.output.Page
@import dev.indexwright.methodology.Assumption
@import dev.indexwright.methodology.Definition
@import dev.indexwright.result.StoppedIndex
@import dev.indexwright.source.Fingerprint
@import gg.jte.Content
@param Definition methodology
@param Manifest manifest
@param String span
@param Content links
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${methodology.name()}</title>
$unsafe{"<style>" + Page.styles() + "</style>"}
</head>
<body>
<header>
  <p class="kicker">Index report <span>${span}</span></p>
  <h1>${methodology.name()}</h1>
  <p>${methodology.description()}</p>
  <nav>${links} <a href="#basis">Basis</a></nav>
</header>
<main>
@if(manifest.partial())
  <div class="alert">
    <strong>This run is partial.</strong>
    <ul>@for(StoppedIndex stop : manifest.stopped())<li>${stop.toString()}</li>@endfor</ul>
  </div>
@endif
@if(!manifest.notices().isEmpty())
  <ul class="notices">@for(String notice : manifest.notices())<li>${notice}</li>@endfor</ul>
@endif
${body}
<section id="basis">
  <h2>Basis</h2>
  @if(!methodology.source().isEmpty())<p>The rules follow ${methodology.source()}.</p>@endif
  @if(!methodology.assumptions().isEmpty())
    <h3>Assumptions</h3>
    <div class="scroll"><table>
      <thead><tr><th>Assumption</th><th>What is assumed</th><th>Setting</th></tr></thead>
      @for(Assumption assumption : methodology.assumptions())
        <tr><td class="id">${assumption.id()}</td><td class="prose">${assumption.says()}</td><td class="muted prose">${assumption.setting()}</td></tr>
      @endfor
    </table></div>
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
</main>
<footer>Calculated by ${manifest.engine()} ${manifest.version()}. ${methodology.notice()}</footer>
$unsafe{"<script>" + Page.scripts() + "</script>"}
</body>
</html>
