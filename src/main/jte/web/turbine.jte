@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.service.JobWording
@import org.galeward.web.*
@param Viewer viewer
@param TurbineView view
!{var turbine = view.turbine(); String name = turbine.name(); var id = turbine.id(); var asOf = view.asOf(); var alerts = view.alerts();}
@template.web.page(viewer = viewer, title = JobWording.turbine(name), section = Section.FLEET, scripts = List.of("echarts", "pages/signals", "pages/risks"),
    lead = (viewer.farms().names().size() > 1 ? "In the farm " + id.farm() + ". " : "") + (turbine.retired() ? "Retired. " : "") + (turbine.dataAt() == null ? "Graded " + Days.time(turbine.gradedAt()) : "Data to " + Days.time(view.dataEnd())) + " UTC." + (view.madeUp() ? " It belongs to the example farm, and its data is made up." : ""),
    tools = @`@template.web.fleet.asOf(path = "/turbine", asOf = asOf, turbine = id)`, body = @`
  @template.web.fleet.past(asOf = asOf, present = Links.turbine(id))
  @if(turbine.stale())
    <p class="notice warn" id="stale"><b>${turbine.dataAt() == null ? "This turbine has never sent data." : "This turbine's data is stale."}</b> A fault could have grown unseen since.</p>
  @endif
  <section class="card" id="jobs">
    <div class="row spread">
      <h2>${view.jobs().isEmpty() ? "No job" : Text.count(view.jobs().size(), "job")}</h2>
      @if(!asOf.isPast())
        <span class="row small">
          @if(!view.jobs().isEmpty())<a href="${Links.about("/visit", "turbine", id)}">Visit sheet</a>@endif
          <a href="${Links.about("/jobs", "turbine", id, "state", "closed")}">Closed jobs</a>
          @if(viewer.canCorrect())<a id="correct" href="${Links.about("/turbine/corrections", "name", id)}">Corrections</a>@endif
        </span>
      @endif
    </div>
    @for(JobView job : view.jobs())@template.web.lists.job(job = job)@endfor
  </section>
  @if(view.signals() != null)
    <section class="card" id="signals">
      <div class="row spread">
        <h2>Measured against expected</h2>
        <form class="row" action="/turbine#signals">
          <input type="hidden" name="name" value="${name}">
          @template.web.fleet.inFarm(farm = Links.farm(id))
          @if(asOf.isPast())<input type="hidden" name="asOf" value="${asOf.day().toString()}">@endif
          <select name="mode" aria-label="Failure mode">
            @for(ModeView mode : view.watched())<option value="${mode.mode().id()}" selected="${mode.equals(view.charted())}">${mode.title()}</option>@endfor
          </select>
          <button class="quiet">Show</button>
        </form>
      </div>
      @template.web.lists.signals(signals = view.signals())
    </section>
  @endif
  @if(!alerts.isEmpty())
    <section class="card" id="alerts">
      <div class="row spread"><h2>Latest alerts</h2> <a class="small" href="${Links.about("/alerts", "turbine", id)}">All alerts</a></div>
      @template.web.lists.alerts(alerts = alerts.subList(0, Math.min(alerts.size(), TurbineView.MAX_ALERTS)))
    </section>
  @endif
  @if(!view.stoppages().isEmpty())
    <section class="card" id="stoppages">
      <div class="row spread"><h2>Latest stoppages</h2> <a class="small" href="${Links.about("/stoppages", "turbine", id, "to", asOf.day())}">All stoppages</a></div>
      @template.web.lists.stoppages(stoppages = view.stoppages())
    </section>
  @endif
  @if(!view.modes().isEmpty())
    <section class="card" id="over-time">
      <h2>Risk over time</h2>
      <div class="risks" data-risks="${Links.about("/turbine/risks", "name", id, "asOf", asOf.day())}"></div>
    </section>
    <section class="card" id="modes">
      <h2>Failure modes and their evidence</h2>
      @template.web.lists.modes(modes = view.modes(), evidence = true, links = !asOf.isPast())
      <p class="muted small">Graded by rule base <code>${turbine.ruleBase()}</code>.</p>
    </section>
  @endif
  @if(!view.changes().isEmpty())@template.web.turbine.changes(changes = view.changes())@endif
`)
