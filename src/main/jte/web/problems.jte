@import org.galeward.fmea.Problem
@param java.util.List<Problem> problems
@param String tone
@param String heading
@if(!problems.isEmpty())
  <div class="notice ${tone}" role="status">
    <p><strong>${heading}</strong></p>
    @for(Problem problem : problems.subList(0, Math.min(20, problems.size())))
      <p>${problem.toString()}@if(problem.fix().endsWith("put in the scale 1-5.")) <button type="button" class="quiet" data-scale="1-5">Use 1–5</button>@endif</p>
    @endfor
    @if(problems.size() > 20)<p>More follow. These are the first 20.</p>@endif
  </div>
@endif
