@import java.util.List
@import org.galeward.web.*
@param Viewer viewer
@param Boolean view
!{boolean hasFarmModes = view;}
@template.web.page(viewer = viewer, title = "Fleet", section = Section.FLEET, tab = hasFarmModes ? "/" : null, scripts = List.of("fleet", "pages/refresh"), body = @`
  @template.web.fleet.offline()
  <div id="live">
    <section class="card welcome">
      @template.parts.mark()
      <h2>No turbines yet</h2>
      <p class="muted">Upload your turbines' logs and signals, and this page shows what needs a crew, by when, and why. Old exports will do.</p>
      <p class="row">
        <a class="button" href="/upload">Upload turbine data</a>
        @if(hasFarmModes)
          <a class="button quiet" href="/grades">See the saved grades</a>
        @else
          @if(viewer.canWrite())<button id="load-example" class="quiet" data-post="/example">Load the example farm</button>@endif
          <a class="button quiet" href="/assess">Assess a worksheet</a>
        @endif
      </p>
      @if(!hasFarmModes)<p class="muted small">The example has 12 made-up turbines. A writer can load it, and remove it again.</p>@endif
    </section>
  </div>
`)
