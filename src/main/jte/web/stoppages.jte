@import org.galeward.web.*
@param Viewer viewer
@param ScopedList<StoppageView> view
@template.web.page(viewer = viewer, title = "Stoppages", section = Section.DOWNTIME, tab = "/stoppages", query = view.scope().query(),
    lead = "Newest first. Alarms that overlap make one stoppage, which is put down to the first of them.", body = @`
  @template.web.lists.scope(path = "/stoppages", scope = view.scope(), turbines = view.turbines())
  <div class="card" id="stoppages">
    @if(view.rows().isEmpty())<p class="muted">The stored logs have no such stoppage.</p>@else@template.web.lists.stoppages(stoppages = view.rows(), turbines = true)@endif
    @if(view.next() != null)<p><a class="button quiet" id="next" href="/stoppages${view.scope().at(view.next())}">Older stoppages</a></p>@endif
  </div>
`)
