@import java.util.List
@param String farm
@param List<String> turbines
@param String chosen
@template.web.fleet.inFarm(farm = farm)
<label class="field">Turbine
  <select name="turbine">
    <option value="">All</option>
    @for(String name : turbines.isEmpty() && chosen != null ? List.of(chosen) : turbines)<option value="${name}" selected="${name.equals(chosen)}">${name}</option>@endfor
  </select>
</label>
