@import java.util.List
@import org.galeward.web.Links
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.web.CatalogueView view
!{String farm = viewer.farms().target();}
@template.web.page(viewer = viewer, title = "Catalogue of " + farm, section = Section.FARMS, tab = "/catalogue", scripts = List.of("pages/corrections"), lead = "The catalogue names the farm's failure modes, and the alarms and signals of each. Its format is in docs/reference/catalogue-file.md.", body = @`
  <form class="card fields" id="catalogue" data-method="PUT" data-route="/v1/farms/${Links.segment(farm)}/catalogue" data-then="${Links.to("/farms/switch", "farm", farm, "back", "/audit")}" autocomplete="off" aria-label="Catalogue">
    @if(viewer.canCorrect())
      <p class="row small">Start from a shipped one: @for(String name : view.choices())<a href="${Links.to("/catalogue", "farm", farm, "shipped", name)}">${name}</a> @endfor</p>
      @if(view.shipped() != null)<p class="notice">This is the shipped catalogue “${view.shipped()}”. The farm keeps its own until you save.</p>@endif
    @endif
    <textarea name="text" class="code" rows="22" wrap="off" spellcheck="false" aria-label="The catalogue, in YAML" readonly="${!viewer.canCorrect()}">${view.text()}</textarea>
    @if(viewer.canCorrect())@template.web.correction.trial(confirm = "Save the catalogue")@else<p class="muted">Changing it needs the role admin.</p>@endif
  </form>
`)
