@param org.galeward.web.Viewer viewer
@param org.galeward.web.ErrorView view
@template.web.page(viewer = viewer, title = view.title(), body = @`
  <div class="card"><p>${view.detail()}</p><a href="/">Back to the fleet</a></div>
`)
