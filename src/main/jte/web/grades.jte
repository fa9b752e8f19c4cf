@import org.galeward.web.*
@param Viewer viewer
@param GradesView view
@template.web.page(viewer = viewer, title = "Grades", section = Section.FLEET, tab = "/grades", query = view.asOf().query(),
    lead = "A grade says how much a failure mode matters. It is not a fault: a healthy gearbox can be high.",
    tools = @`@template.web.fleet.asOf(path = "/grades", asOf = view.asOf())`, body = @`
  @template.web.fleet.past(asOf = view.asOf(), present = "/grades")
  @if(view.rows().isEmpty() && view.farm().isEmpty())
    <p class="card muted">Nothing has been graded. <a href="/upload">Upload turbine data</a>, or <a href="/assess">assess a worksheet</a>.</p>
  @endif
  @if(!view.rows().isEmpty())@template.web.grades.heat(fleet = view)@endif
  @if(!view.work().isEmpty())@template.web.grades.work(fleet = view)@endif
  @if(!view.farm().isEmpty())
    <section class="card" id="farm">
      <h2>Farm-wide failure modes</h2>
      @template.web.lists.modes(modes = view.farm(), evidence = false)
    </section>
  @endif
`)
