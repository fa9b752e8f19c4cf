@param String name
@param String tone = null
<span class="grade ${tone == null ? name : tone}">${name}</span>
