@import org.galeward.web.*
@param Viewer viewer
@param FleetView view
!{var changes = view.changes(); var madeUp = view.madeUp();}
@template.web.page(viewer = viewer, title = "Fleet", section = Section.FLEET, scripts = java.util.List.of("fleet"), body = @`
  @if(view.rows().isEmpty() && view.farm().isEmpty())
    <section class="card welcome">
      @template.parts.mark()
      <h2>No turbines yet</h2>
      <p class="muted">Once scores or SCADA data arrive, this page shows which turbines need a crew, why, and which jobs can share the visit.</p>
      <p class="row">
        @if(viewer.canWrite())<button id="load-example" data-post="/example">Load the example farm</button>@endif
        <a class="button quiet" href="/assess">Assess a worksheet</a>
      </p>
      <p class="muted small">The example has 15 published failure modes and 12 made-up turbines. A writer can load it, and remove it again.</p>
    </section>
  @endif
  @if(!madeUp.isEmpty())
    <div class="notice row spread" id="example">
      <span>Example farm: the turbines ${madeUp.get(0)} to ${madeUp.get(madeUp.size() - 1)}, their evidence and their history are made up.</span>
      @if(viewer.canWrite())<button id="remove-example" class="quiet" data-post="/example/removal">Remove the example</button>@endif
    </div>
  @endif
  @if(!view.rows().isEmpty())
    <dl class="figures">
      <div><dt>Turbines</dt><dd>${view.rows().size()}</dd></div>
      <div><dt>Turbines at high risk</dt><dd class="${view.atHighRisk() > 0 ? "high toned" : null}">${view.atHighRisk()}</dd></div>
      <div><dt>Signal alerts</dt><dd>${view.alerts()}</dd></div>
      <div><dt>Visits to plan</dt><dd>${view.visits().size()}</dd></div>
      <div><dt>Jobs that can join one</dt><dd>${view.joining()}</dd></div>
      <div><dt>Stale feeds</dt><dd>${view.stale().size()}</dd></div>
    </dl>
    @template.web.fleet.heat(fleet = view)
    <div class="columns">
      @template.web.fleet.lately(changes = changes)
      @template.web.fleet.feeds(fleet = view)
    </div>
    @template.web.fleet.work(fleet = view)
  @elseif(!changes.isEmpty())
    @template.web.fleet.lately(changes = changes)
  @endif
  @if(!view.farm().isEmpty())
    <section class="card" id="farm">
      <h2>Farm-wide failure modes</h2>
      @template.web.fleet.modes(modes = view.farm(), evidence = false)
    </section>
  @endif
`)
