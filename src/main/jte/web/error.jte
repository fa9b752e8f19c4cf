@param org.galeward.web.Viewer visit
@param String title
@param String detail
@template.web.page(visit = visit, title = title, section = "", body = @`
  <div class="card"><p>${detail}</p><a href="/">Back to the fleet</a></div>
`)
