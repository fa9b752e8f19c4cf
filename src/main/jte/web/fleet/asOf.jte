@import org.galeward.web.*
@param String path
@param AsOf asOf
@param org.galeward.service.store.TurbineId turbine = null
<form class="row as-of" action="${path}">
  @if(turbine != null)<input type="hidden" name="name" value="${turbine.name()}">@template.web.fleet.inFarm(farm = org.galeward.web.Links.farm(turbine))@endif
  <label for="as-of">As of</label>
  <input id="as-of" name="asOf" type="date" min="1900-01-01" max="2199-12-30" value="${asOf.isPast() ? asOf.day().toString() : null}">
  <button class="quiet">Show</button>
</form>
