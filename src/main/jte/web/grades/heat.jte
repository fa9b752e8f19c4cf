@import org.galeward.web.*
@param GradesView fleet
<section class="card" id="heat">
  <div class="row spread">
    <h2>Risk by turbine and assembly</h2>
    <p class="row small key">
      @template.parts.grade(name = "high") @template.parts.grade(name = "medium") @template.parts.grade(name = "low")
      <span class="grade unsure doubtful">no recent data</span>
    </p>
  </div>
  <div class="scroll">
    <table class="heat stacked" data-rows="25">
      <thead><tr><th scope="col">Turbine</th>@for(String assembly : fleet.assemblies())<th scope="col">${assembly}</th>@endfor</tr></thead>
      <tbody>
      @for(GradesView.Line line : fleet.rows())
        <tr>
          <th scope="row" class="whole"><a href="${Links.turbine(line.turbine().id(), fleet.asOf())}">${line.turbine().name()}</a> @template.web.fleet.farm(farm = line.turbine().farm())@if(line.turbine().stale()) <small class="muted">stale</small>@endif</th>
          @for(int i = 0; i < line.cells().size(); i++)
            !{var cell = line.cells().get(i);}
            @if(cell.modes().isEmpty())
              <td data-sort="-1" class="muted">–<span class="unseen">not assessed</span></td>
            @else
              <td data-label="${fleet.assemblies().get(i)}" data-sort="${cell.worst().risk()}"><a class="${cell.classes()}" href="${fleet.asOf().isPast() ? Links.turbine(line.turbine().id(), fleet.asOf()) + "#modes" : cell.worst().link()}" title="${cell.worst().title()}"><span class="unseen">${org.galeward.output.format.Html.words(cell.worst().assessment().grade())} </span>${cell.worst().risk()}@if(!cell.note().isEmpty()) <small>${cell.note()}</small>@endif</a></td>
            @endif
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  <p class="muted small">Each cell shows the assembly's riskiest failure mode, and opens the reasons for its grade.</p>
</section>
