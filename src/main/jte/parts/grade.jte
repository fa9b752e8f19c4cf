@param String name
@param String tone = null
<span class="grade ${tone == null ? name : tone}">${org.galeward.output.format.Html.words(name)}</span>
