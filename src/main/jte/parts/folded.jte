@param org.galeward.output.document.Outline outline
<section class="card">
  <div class="columns">
    @for(var chart : outline.charts())<div class="figure">@template.parts.figure(chart = chart)</div>@endfor
  </div>
  <details>
    <summary>${outline.title()}: the figures and the method</summary>
    @template.parts.facts(facts = outline.facts())
    @for(var section : outline.sections())
      <h3>${section.title()}</h3>
      @template.parts.blocks(section = section)
    @endfor
  </details>
</section>
