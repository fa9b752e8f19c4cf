@import org.galeward.web.*
@param FleetView fleet
<section class="card" id="heat">
  <div class="row spread">
    <h2>Risk by turbine and assembly</h2>
    <p class="row small key">
      @template.parts.grade(name = "high") @template.parts.grade(name = "medium") @template.parts.grade(name = "low")
      <span class="grade unsure doubtful">no recent data</span>
    </p>
  </div>
  <div class="scroll">
    <table class="heat" data-rows="25">
      <caption class="muted small">Each cell shows the assembly's riskiest failure mode, and opens the reasons for its grade.</caption>
      <thead><tr><th scope="col">Turbine</th>@for(String assembly : fleet.assemblies())<th scope="col">${assembly}</th>@endfor</tr></thead>
      <tbody>
      @for(FleetView.Line line : fleet.rows())
        <tr>
          <th scope="row"><a href="${ModeView.turbineLink(line.turbine().name())}">${line.turbine().name()}</a>@if(line.turbine().stale()) <small class="muted">stale</small>@endif</th>
          @for(FleetView.Cell cell : line.cells())
            @if(cell.modes().isEmpty())
              <td data-sort="-1" class="muted">–<span class="unseen">not assessed</span></td>
            @else
              <td data-sort="${cell.worst().risk()}"><a class="${cell.classes()}" href="${cell.worst().link()}" title="${cell.worst().title()}"><span class="unseen">${cell.worst().assessment().grade()} </span>${cell.worst().risk()}@if(!cell.note().isEmpty()) <small>${cell.note()}</small>@endif</a></td>
            @endif
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
