@import dev.indexwright.output.Page
@import dev.indexwright.source.Shipped
@import gg.jte.Content
@param String kicker
@param String span
@param String title
@param String description
@param String notice
@param Content links
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
$unsafe{"<style>" + Page.styles() + "</style>"}
</head>
<body>
<header>
  <p class="kicker">${kicker} <span>${span}</span></p>
  <h1>${title}</h1>
  <p>${description}</p>
  <nav>${links}</nav>
</header>
<main>
${body}
</main>
<footer>Made by Indexwright ${Shipped.version()}. ${notice}</footer>
$unsafe{"<script>" + Page.scripts() + Page.factsheetScript() + "</script>"}
</body>
</html>
