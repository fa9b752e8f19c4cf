@import org.galeward.fmea.Text
@import org.galeward.assess.WorkList.Slot
@import org.galeward.web.*
@param GradesView fleet
<section class="card" id="work">
  <h2>Work list from posted scores</h2>
  <div class="scroll">
    <table data-rows="10">
      <thead><tr><th>Turbine</th><th>Send a crew for</th><th>Can share that visit</th><th>When a crew is there</th><th>Repair on failure</th></tr></thead>
      <tbody>
      @for(GradesView.Line line : fleet.work())
        <tr>
          <th scope="row"><a href="${Links.turbine(line.turbine().id())}">${line.turbine().name()}</a> @template.web.fleet.farm(farm = line.turbine().farm())</th>
          @for(Slot slot : Slot.values())
            !{var modes = line.scored(slot);}
            <td data-sort="${modes.size()}">
              @if(modes.isEmpty())
                <span class="muted">–</span>
              @elseif(slot == Slot.VISIT)
                @for(ModeView mode : modes)<div><a href="${mode.link()}">${mode.title()}</a> <span class="tag">${mode.assessment().strategy()}</span></div>@endfor
              @else
                <details><summary>${Text.count(modes.size(), "mode")}</summary>@for(ModeView mode : modes)<div class="small">${mode.title()}</div>@endfor</details>
              @endif
            </td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
