@import java.util.List
@import org.galeward.web.*
@param String path
@param ListScope scope
@param List<String> turbines
@param boolean days = true
<form class="row filters" action="${path}">
  @template.web.lists.turbineChoice(farm = scope.farm(), turbines = turbines, chosen = scope.turbine())
  @if(days)
    <label class="field">From <input name="from" type="date" value="${scope.from() == null ? null : scope.from().toString()}"></label>
    <label class="field">To <input name="to" type="date" value="${scope.to() == null ? null : scope.to().toString()}"></label>
  @endif
  <button class="quiet">Show</button>
</form>
