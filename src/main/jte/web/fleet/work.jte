@import org.galeward.assess.WorkList.Slot
@import org.galeward.fmea.Text
@import org.galeward.web.*
@param FleetView fleet
<section class="card" id="work">
  <div class="row spread">
    <h2>Work list</h2>
    <p class="row small key">
      @for(var strategy : fleet.strategies().entrySet())<span class="tag"><b>${strategy.getValue()}</b> ${strategy.getKey()}</span>@endfor
    </p>
  </div>
  <div class="scroll">
    <table data-rows="10">
      <thead><tr><th>Turbine</th><th>Send a crew for</th><th>Can share that visit</th><th>When a crew is there</th><th>Repair on failure</th></tr></thead>
      <tbody>
      @for(FleetView.Line line : fleet.work())
        <tr>
          <th scope="row"><a href="${ModeView.turbineLink(line.turbine().name())}">${line.turbine().name()}</a>@if(line.turbine().stale()) <small class="muted">stale</small>@endif</th>
          @for(Slot slot : Slot.values())
            !{var jobs = line.jobs(slot);}
            !{int count = slot == Slot.VISIT ? line.reasonsToVisit() : jobs.size();}
            <td data-sort="${count}">
              @if(count == 0)
                <span class="muted">–</span>
              @elseif(slot == Slot.VISIT)
                @for(var due : line.due())<div><span class="tag">${due.kind()} within ${Text.count(due.withinDays(), "day")}</span> ${due.reason()}</div>@endfor
                @for(ModeView job : jobs)<div><a href="${job.link()}">${job.title()}</a> <span class="tag">${job.assessment().strategy()}</span></div>@endfor
              @else
                <details><summary>${Text.count(jobs.size(), "mode")}</summary>@for(ModeView job : jobs)<div class="small">${job.title()}</div>@endfor</details>
              @endif
            </td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
