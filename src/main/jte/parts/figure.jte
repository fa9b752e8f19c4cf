@param org.galeward.output.document.Chart chart
<h2>${chart.title()}</h2>
<p class="caption">${chart.caption()}</p>
@template.parts.chart(kind = chart.kind(), data = chart.values(), label = chart.title() + ". " + chart.caption(), size = chart.size())
