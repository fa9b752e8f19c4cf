@import org.galeward.web.*
@param Viewer viewer
@param TurbineView view
!{var turbine = view.turbine(); var modes = view.modes(); var changes = view.changes();}
@template.web.page(viewer = viewer, title = "Turbine " + turbine.name(), section = Section.FLEET, scripts = java.util.List.of("echarts", "fleet"),
    lead = "Graded " + ModeView.time(turbine.gradedAt()) + " by rule base " + turbine.ruleBase() + "." + (turbine.dataAt() == null ? "" : " Last data " + ModeView.time(turbine.dataAt()) + "."), body = @`
  @if(view.madeUp())<p class="notice">This turbine belongs to the example farm. Its evidence and history are made up.</p>@endif
  @if(turbine.stale())
    <p class="notice warn" id="stale"><b>${turbine.dataAt() == null ? "This turbine has never sent data." : "This turbine's feed is stale."}</b> Its condition is unknown, and its grades may be too low. Check the feed.</p>
  @endif
  @if(!modes.isEmpty())
    <dl class="figures">
      <div><dt>Highest risk</dt><dd>${modes.get(0).risk()} @template.parts.grade(name = modes.get(0).assessment().grade(), tone = modes.get(0).tone())</dd></div>
      <div><dt>Failure modes</dt><dd>${modes.size()}</dd></div>
      <div><dt>Signal alerts</dt><dd>${modes.stream().filter(ModeView::inAlert).count()}</dd></div>
      <div><dt>Jobs that can join a visit</dt><dd>${modes.stream().filter(mode -> mode.assessment().joinsVisit()).count()}</dd></div>
    </dl>
    <section class="card" id="over-time">
      <h2>Risk over time</h2>
      @template.parts.chart(kind = "risk-over-time", data = view.lines(), label = "Risk of the riskiest modes over time. The table of changes has the figures.")
    </section>
    <section class="card" id="modes">
      <h2>Failure modes and their evidence</h2>
      @template.web.fleet.modes(modes = modes, evidence = true)
    </section>
  @endif
  <section class="card" id="history">
    <h2>Changes</h2>
    @if(view.hasOlder())<p class="muted small">The chart and this table hold the latest ${changes.size()} changes. The API has the older ones.</p>@endif
    <div class="scroll">
      <table data-rows="10">
        <thead><tr><th>Time</th><th>Failure mode</th><th class="number">Risk</th><th>Grade</th><th>Cause</th></tr></thead>
        <tbody>
        @for(ChangeView c : changes)
          <tr>
            <td data-sort="${c.time().toEpochMilli()}">${ModeView.time(c.time())}</td>
            <td>${c.mode().title()} @if(c.mode().inAlert() || c.mode().unknown())<span class="tag">${c.mode().condition()}</span>@endif</td>
            <td class="number">${c.mode().risk()}</td>
            <td data-sort="${c.mode().risk()}">@template.web.fleet.move(c = c)</td>
            <td>${c.cause()}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  </section>
`)
