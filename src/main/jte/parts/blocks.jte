@import org.galeward.fmea.Grade
@import org.galeward.output.format.Html
@param org.galeward.output.document.Outline.Section section
@for(var block : section.blocks())
@if(block.table() == null)
<p class="line">${block.line()}</p>
@else
!{var table = block.table();}
!{var numeric = Html.numeric(table);}
<div class="scroll" tabindex="0" role="region" aria-label="${section.title()}">
<table data-rows="${table.rows().size() < 8 || table.headings().contains("") ? null : "100"}">
<thead><tr>@for(int i = 0; i < numeric.size(); i++)<th class="${numeric.get(i) ? "number" : null}">${table.headings().get(i)}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr>@for(int i = 0; i < row.size(); i++)@if(row.get(i) instanceof Grade grade)<td data-sort="${grade.level()}"><span class="grade ${Html.tone(grade)}">${Html.words(grade.name())}</span></td>@else<td class="${numeric.get(i) ? "number" : null}">${Html.cell(row.get(i))}</td>@endif@endfor</tr>
@endfor
</tbody>
</table>
</div>
@endif
@endfor
