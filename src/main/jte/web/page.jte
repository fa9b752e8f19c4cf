@param org.galeward.web.Viewer viewer
@param String title
@param String section
@param String lead = ""
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf" content="${viewer.csrf()}">
  <title>${title} · Galeward</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/assets/galeward.css">
  <script defer src="/assets/echarts.js"></script>
  <script defer src="/assets/galeward.js"></script>
  <script defer src="/assets/pages.js"></script>
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="bar">
  <a class="brand" href="/">@template.parts.mark() Galeward</a>
  @if(!viewer.name().isEmpty())
    <nav aria-label="Pages">
      @for(String[] link : new String[][] {{"/", "Fleet"}, {"/assess", "Assess"}, {"/why", "Why"}, {"/rules", "Rule base"}, {"/trust", "Trust"}})
        <a href="${link[0]}" aria-current="${link[1].equals(section) ? "page" : null}">${link[1]}</a>
      @endfor
    </nav>
  @endif
  @if(viewer.hasSession())
    <form method="post" action="/sign-out">
      <input type="hidden" name="csrf" value="${viewer.csrf()}">
      <span>${viewer.name()}</span> <button class="quiet">Sign out</button>
    </form>
  @endif
</header>
<main id="main">
  <h1>${title}</h1>
  @if(!lead.isEmpty())<p class="lead">${lead}</p>@endif
  <div id="alert" class="notice bad" role="alert" hidden></div>
  ${body}
</main>
</body>
</html>
