@import org.galeward.service.store.TurbineId
@param String farm
@if(!farm.equals(TurbineId.DEFAULT_FARM))<span class="tag farm">${farm}</span>@endif
