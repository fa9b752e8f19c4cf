@import org.galeward.web.*
@param Viewer viewer
@param ScopedList<AlertView> view
@template.web.page(viewer = viewer, title = "Alerts", section = Section.ALERTS,
    lead = "An alert begins when a signal stays above what is normal for the load, or passes its limit. Each opens its chart.", body = @`
  @template.web.lists.scope(path = "/alerts", scope = view.scope(), turbines = view.turbines(), days = false)
  <div class="card" id="alerts">
    @if(view.rows().isEmpty())
      <p class="muted">The stored signals have raised no alert.</p>
    @else
      @template.web.lists.alerts(alerts = view.rows(), turbines = true)
      @if(view.rows().size() == AlertView.MAX)<p class="muted small">These are the latest ${AlertView.MAX}. Choose a turbine to see further back.</p>@endif
    @endif
  </div>
`)
