@import org.galeward.fmea.Text
@import org.galeward.web.*
@param Viewer viewer
@param DowntimeView view
!{var all = view.all(); var unmatched = view.unmatched(); double hours = DowntimeView.hours(all);}
@template.web.page(viewer = viewer, title = "Downtime", section = Section.DOWNTIME, tab = "/downtime", query = view.scope().query(),
    lead = "What faults have cost. Planned and external stops are left out.", body = @`
  @template.web.lists.scope(path = "/downtime", scope = view.scope(), turbines = view.turbines())
  @if(all.isEmpty())
    <p class="card muted">The stored logs have no such fault.</p>
  @else
    <dl class="figures">
      <div><dt>Fault stoppages</dt><dd>${DowntimeView.stoppages(all)}</dd></div>
      @if(hours > 0)
        <div><dt>Hours down</dt><dd>${Text.fixed(hours, 1)}</dd></div>
        <div><dt>Hours that match no mode</dt><dd>${Math.round(100 * DowntimeView.hours(unmatched) / hours)} %</dd></div>
      @endif
    </dl>
    <div class="columns">
      <section class="card" id="ranking">
        <h2>By failure mode</h2>
        @if(view.modes().isEmpty())<p class="muted">No fault matches a mode.</p>@else@template.web.lists.bars(view = view, bars = view.modes())@endif
      </section>
      <section class="card" id="unmatched">
        <h2>Faults that match no mode</h2>
        @if(unmatched.isEmpty())
          <p class="muted">None. The catalogue accounts for every fault.</p>
        @else
          <p class="caption">They count towards no grade until you add them to the catalogue.</p>
          @template.web.lists.bars(view = view, bars = unmatched, tone = "unmatched")
        @endif
      </section>
    </div>
  @endif
`)
