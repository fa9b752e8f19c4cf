@param org.galeward.output.document.Outline outline
@param String policy
@param String style
@param String scripts
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${outline.title()} · Galeward</title>
  <link rel="icon" href="data:,">
  $unsafe{style}
</head>
<body>
<header class="bar"><span class="brand">@template.parts.mark() Galeward</span></header>
<main>
  <h1>${outline.title()}</h1>
  <dl class="title-block">@for(var entry : outline.titleBlock().entrySet())<div><dt>${entry.getKey()}</dt><dd>${entry.getValue()}</dd></div>@endfor</dl>
  @if(outline.lead() != null)
    <section class="card crew">
      <h2>${outline.lead().headline()}</h2>
      @for(var notice : outline.lead().notices())
        <div class="${notice.urgent() ? "job urgent" : "job"}">
          <p><strong>${notice.sentence()}</strong></p>
          @for(String line : notice.details())<p>${line}</p>@endfor
        </div>
      @endfor
    </section>
  @endif
  @template.parts.facts(facts = outline.facts())
  @if(!outline.assessments().isEmpty())
    @template.parts.assessments(assessments = outline.assessments())
  @endif
  @for(var chart : outline.charts())
    <section class="card figure">@template.parts.figure(chart = chart)</section>
  @endfor
  @for(var section : outline.sections())
    <section class="card">
      <h2>${section.title()}</h2>
      @template.parts.blocks(section = section)
    </section>
  @endfor
</main>
$unsafe{scripts}
</body>
</html>
