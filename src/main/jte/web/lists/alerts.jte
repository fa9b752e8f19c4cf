@import java.util.List
@import org.galeward.web.*
@param List<AlertView> alerts
@param boolean turbines = false
<table class="stacked" data-rows="${turbines ? "50" : null}">
  <thead><tr>@if(turbines)<th>Turbine</th>@endif<th>Failure mode</th><th>Signal</th><th>Began</th><th>Ended</th></tr></thead>
  <tbody>
  @for(AlertView one : alerts)
    <tr>
      @if(turbines)<th scope="row" class="nowrap">${one.turbine().name()} @template.web.fleet.farm(farm = one.turbine().farm())</th>@endif
      <td><a href="${one.link()}">${one.mode()}</a></td>
      <td class="whole"><code>${one.alert().signal()}</code> ${one.finding()}</td>
      <td class="nowrap" data-label="Began" data-sort="${one.alert().start().toEpochMilli()}">${Days.day(one.alert().start())}</td>
      @if(one.inForce())
        <td data-sort="${Long.MAX_VALUE}"><span class="grade high">In force</span></td>
      @else
        <td class="nowrap" data-label="Ended" data-sort="${one.alert().end().toEpochMilli()}">${Days.day(one.alert().end())}</td>
      @endif
    </tr>
  @endfor
  </tbody>
</table>
