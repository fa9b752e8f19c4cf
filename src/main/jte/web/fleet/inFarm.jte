@param String farm
@if(farm != null && !farm.isEmpty())<input type="hidden" name="farm" value="${farm}">@endif
