@import java.util.List
@import org.galeward.web.*
@param List<String> turbines
@param String chosen
<label class="field">Turbine
  <select name="turbine">
    <option value="">All</option>
    @for(String name : turbines)<option value="${name}" selected="${name.equals(chosen)}">${name}</option>@endfor
  </select>
</label>
