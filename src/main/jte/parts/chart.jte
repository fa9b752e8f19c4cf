@param String kind
@param Object data
@param String label
@param String size = ""
<div class="chart ${size}" role="img" aria-label="${label}" data-chart="${kind}" data-values="${org.galeward.output.format.Html.json(data)}"></div>
