@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param String title
@param Section section = null
@param String tab = null
@param String query = ""
@param String lead = ""
@param java.util.List<String> scripts = java.util.List.of()
@param gg.jte.Content tools = null
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf" content="${viewer.csrf()}">
  <meta name="farm" content="${viewer.farms().target()}">
  <title>${title} · Galeward</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/assets/galeward.css">
  <script defer src="/assets/galeward.js"></script>
  @for(String script : scripts)<script defer type="${script.startsWith("pages/") ? "module" : null}" src="/assets/${script}.js"></script>@endfor
</head>
<body class="${viewer.farms().isMixed() ? "farms" : null}">
<a class="skip" href="#main">Skip to the content</a>
<header class="bar">
  <a class="brand" href="/">@template.parts.mark() Galeward</a>
  @if(!viewer.name().isEmpty())
    <nav class="sections" aria-label="Pages">
      @for(Section each : Section.values())
        <a href="${each.link().path()}" aria-current="${each == section ? "true" : null}">${each.link().label()}</a>
      @endfor
    </nav>
    @if(viewer.farms().names().size() > 1)
      <form class="switch" action="/farms/switch">
        <input type="hidden" name="back" value="${tab != null ? tab : section != null ? section.link().path() : "/"}">
        <select name="farm" aria-label="Farm">
          <option value="">All farms</option>
          @for(String name : viewer.farms().names())<option value="${name}" selected="${name.equals(viewer.farms().chosen())}">${name}</option>@endfor
        </select>
        <button class="quiet">Switch</button>
      </form>
    @endif
    <nav class="aside" aria-label="Help and account">
      <a href="/help">Help</a>
      <a href="/swagger-ui">API</a>
      @if(viewer.hasSession())
        <form method="post" action="/sign-out">
          <input type="hidden" name="csrf" value="${viewer.csrf()}">
          <span>${viewer.name()}</span> <button class="quiet">Sign out</button>
        </form>
      @endif
    </nav>
  @endif
</header>
<main id="main">
  @if(tab != null)
    <nav class="tabs" aria-label="${section.link().label()}">
      @for(Section.Link link : section.tabs())<a href="${link.path() + query}" aria-current="${link.path().equals(tab) ? "page" : null}">${link.label()}</a>@endfor
    </nav>
  @endif
  <div class="heading"><h1>${title}</h1>${tools}</div>
  @if(!lead.isEmpty())<p class="lead">${lead}</p>@endif
  <div id="alert" class="notice bad" role="alert" hidden></div>
  ${body}
</main>
</body>
</html>
