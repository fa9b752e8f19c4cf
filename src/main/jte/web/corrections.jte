@import java.util.List
@import org.galeward.web.Links
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.service.Turbines.Current view
!{String route = "/v1/turbines/" + Links.segment(view.name()); String farm = Links.to("", "farm", view.farm()); String audit = "/audit" + farm;}
@template.web.page(viewer = viewer, title = "Correct " + view.name(), section = Section.FLEET, scripts = List.of("pages/corrections"), lead = "In the farm " + view.farm() + ". Each correction first shows what it would change. Afterwards the scores are those of a store that never saw the mistake.", tools = @`<a class="button quiet" href="${Links.turbine(view.id())}">See the turbine</a>`, body = @`
  @if(!viewer.canCorrect())
    <p class="card muted">Corrections need the role admin.</p>
  @else
    <div class="columns">
      @for(String kind : List.of("signals", "events"))
        <form class="card fields" id="${kind}" data-method="DELETE" data-route="${route}/${kind}${farm}" data-then="${audit}" autocomplete="off" aria-labelledby="${kind}-title">
          <h2 id="${kind}-title">Delete ${kind}</h2>
          <p class="muted small">${kind.equals("signals") ? "For samples in the wrong zone or unit. Then upload the right ones." : "For a log that was wrong. Repairs that closed a job stay."}</p>
          <div class="pair">
            <label class="field">From (UTC) <input name="from" type="datetime-local"></label>
            <label class="field">Until before (UTC) <input name="to" type="datetime-local"></label>
          </div>
          @template.web.correction.trial(confirm = "Delete these " + kind)
        </form>
      @endfor
      <form class="card fields" id="rename" data-method="POST" data-route="${route}/rename${farm}" data-then="${audit}" autocomplete="off" aria-labelledby="rename-title">
        <h2 id="rename-title">Rename or merge it</h2>
        <p class="muted small">Give the name of another of the farm's turbines, and the two become that one.</p>
        <label class="field">New name <input name="to" required></label>
        @template.web.correction.trial(confirm = "Rename it")
      </form>
      <form class="card fields" id="retire" data-method="${view.retired() ? "DELETE" : "POST"}" data-route="${route}/retire${farm}" data-then="${audit}" autocomplete="off" aria-labelledby="retire-title">
        <h2 id="retire-title">${view.retired() ? "Put it back in service" : "Retire it"}</h2>
        <p class="muted small">A retired turbine keeps its history, gets no job and never goes stale.</p>
        @if(!view.retired())<label class="field">At (UTC), if not now <input name="at" type="datetime-local"></label>@endif
        @template.web.correction.trial(confirm = view.retired() ? "Put it back" : "Retire it")
      </form>
      <form class="card fields" id="delete" data-method="DELETE" data-route="${route}${farm}" data-then="${audit}" aria-labelledby="delete-title">
        <h2 id="delete-title">Delete the turbine</h2>
        <p class="muted small">For one that never existed. Its data and history go for good.</p>
        @template.web.correction.trial(confirm = "Delete " + view.name())
      </form>
    </div>
  @endif
`)
