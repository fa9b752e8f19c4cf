@import java.util.List
@import org.galeward.web.*
@param List<StoppageView> stoppages
@param boolean turbines = false
@param boolean modes = true
<table class="stacked">
  <thead><tr>@if(turbines)<th>Turbine</th>@endif<th>Began (UTC)</th><th class="number">Down for</th><th>The log says</th>@if(modes)<th>Failure mode</th>@endif</tr></thead>
  <tbody>
  @for(StoppageView one : stoppages)
    <tr>
      @if(turbines)<th scope="row" class="nowrap"><a href="${Links.turbine(one.turbine())}">${one.turbine().name()}</a> @template.web.fleet.farm(farm = one.turbine().farm())</th>@endif
      <td class="nowrap">${Days.time(one.stoppage().start())}</td>
      <td class="number nowrap">${one.length()}</td>
      <td class="whole">${one.stoppage().cause()}</td>
      @if(modes)
        <td class="muted">@if(!one.isFault())<span class="tag">Planned or external</span>@elseif(one.mode().isEmpty())<span class="tag medium">Matches no mode</span>@else${one.mode()}@endif</td>
      @endif
    </tr>
  @endfor
  </tbody>
</table>
