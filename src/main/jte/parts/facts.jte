@param java.util.List<String> facts
@if(!facts.isEmpty())<ul class="facts">@for(String fact : facts)<li>${fact}</li>@endfor</ul>@endif
