@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.web.*
@param Viewer viewer
@param AttentionView view
!{var asOf = view.asOf(); var visits = view.visits(); var others = view.others(); var tiles = view.tiles(); var madeUp = view.madeUp();}
!{int turbines = view.turbines().size(); var latest = view.latestData(); long unseen = view.unseen();}
@template.web.page(viewer = viewer, title = "Fleet", section = Section.FLEET, tab = "/", query = asOf.query(),
    scripts = asOf.isPast() ? List.of("fleet") : List.of("fleet", "pages/refresh"), tools = @`@template.web.fleet.asOf(path = "/", asOf = asOf)`, body = @`
  @template.web.fleet.past(asOf = asOf, present = "/")
  @template.web.fleet.offline()
  <div id="live" class="sided">
    <div>
      <section class="card" id="visits">
        @if(turbines == 0)
          <h2 class="verdict-line">No turbine had sent data by then</h2>
        @else
          <h2 class="verdict-line ${visits.isEmpty() && unseen < turbines ? "calm" : ""}">${AttentionView.headline(visits.size())}</h2>
          <p class="muted">
            @if(!visits.isEmpty())${Text.count(view.live().size(), "job")} in all${asOf.isPast() ? "" : ", " + view.untaken() + " not taken"}@if(view.overdue() > 0), <b class="high toned">${view.overdue()} overdue</b>@endif.@endif
            @if(latest == null)
              No turbine sends data, so only the <a href="/grades">grades</a> speak for them. <a href="/upload">Upload logs and signals</a>
            @elseif(view.allStale() && !asOf.isPast())
              The data ends on ${Text.date(latest)}, so every turbine is stale. <a id="to-latest" href="${Links.to("/", "asOf", Days.of(latest))}">See the fleet as of that day</a>
            @elseif(unseen > 0)
              ${Text.count(unseen, "turbine")} ${unseen == 1 ? "lacks" : "lack"} sound, recent data.
            @else
              ${view.logsOnly() ? "Every log is up to date. No signals are being judged." : "Every turbine's data is up to date."}
            @endif
          </p>
        @endif
        @if(!visits.isEmpty())
          <ol class="visits">
            @for(List<JobView> visit : visits.subList(0, Math.min(visits.size(), AttentionView.MAX_VISITS)))
              !{var first = visit.get(0); var turbine = first.job().turbineId();}
              <li>
                <span class="due grade ${first.tone()}">${first.timeLeft()}</span>
                <div>@for(JobView job : visit)@template.web.lists.job(job = job)@endfor</div>
                @if(!asOf.isPast())<a class="sheet small" href="${Links.about("/visit", "turbine", turbine)}">Visit sheet<span class="unseen"> for ${turbine.name()}</span></a>@endif
              </li>
            @endfor
          </ol>
          @if(visits.size() > AttentionView.MAX_VISITS)
            <p><a href="${asOf.isPast() ? "/turbines" + asOf.query() : "/jobs"}">${Text.count(visits.size() - AttentionView.MAX_VISITS, "later visit")}</a></p>
          @endif
        @endif
      </section>
      @if(!others.isEmpty())
        <section class="card" id="others">
          <h2>Jobs that need no visit of their own</h2>
          @for(JobView job : others.subList(0, Math.min(others.size(), AttentionView.MAX_OTHERS)))@template.web.lists.job(job = job)@endfor
          @if(others.size() > AttentionView.MAX_OTHERS)
            <p><a href="${asOf.isPast() ? "/turbines" + asOf.query() : "/jobs"}">${others.size() - AttentionView.MAX_OTHERS} more</a></p>
          @endif
        </section>
      @endif
      @if(!madeUp.isEmpty())
        <div class="notice row spread" id="example">
          <span>This is the example farm. The data of ${madeUp.get(0)} to ${madeUp.get(madeUp.size() - 1)} is made up.</span>
          @if(viewer.canWrite())<button id="remove-example" class="quiet" data-post="/example/removal">Remove the example</button>@endif
        </div>
      @endif
    </div>
    <div>
      @if(turbines > 0)
        <section class="card" id="map">
          <div class="row spread">
            <h2>Turbines</h2>
            @if(latest != null)<span class="muted small">Data to ${Days.time(latest)} UTC</span>@endif
          </div>
          @template.web.fleet.tiles(tiles = tiles, asOf = asOf)
          @if(tiles.size() < turbines)<p>These are the most pressing. <a href="/turbines${asOf.query()}">See all ${turbines} turbines</a></p>@endif
        </section>
      @endif
      @if(!asOf.isPast())@template.web.fleet.news(changes = view.news())@endif
    </div>
  </div>
`)
