@import java.util.List
@import org.galeward.service.Farms
@import org.galeward.web.Days
@import org.galeward.web.Links
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param List<Farms.Listed> view
@template.web.page(viewer = viewer, title = "Farms", section = Section.FARMS, tab = "/farms", scripts = List.of("pages/refresh"), lead = "Each farm has its own turbines, catalogue and totals. The rule base is common to all.", body = @`
  @template.web.fleet.offline()
  <div class="card" id="live">
    <table class="stacked">
      <thead><tr><th>Farm</th><th class="number">Turbines</th><th>Catalogue</th><th>Data to (UTC)</th><th>Scores</th></tr></thead>
      <tbody>
        @for(Farms.Listed farm : view)
          <tr>
            <th scope="row" class="whole"><a href="${Links.to("/farms/switch", "farm", farm.name())}">${farm.name()}</a>@if(farm.madeUp()) <span class="tag">made up</span>@endif</th>
            <td class="number" data-label="Turbines">${farm.turbines()}</td>
            <td data-label="Catalogue">@if(farm.madeUp())${farm.catalogue()}@else<a href="${Links.to("/catalogue", "farm", farm.name())}">${farm.catalogue()}</a>@endif</td>
            <td data-label="Data to">@if(farm.dataAt() != null)${Days.time(farm.dataAt())}@endif</td>
            <td data-label="Scores">@if(farm.backlog().turbines() == 0)up to date@else replaying ${org.galeward.fmea.Text.count(farm.backlog().turbines(), "turbine")}@if(farm.backlog().reached() != null), now at ${Days.day(farm.backlog().reached())}@endif@endif</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  @if(viewer.canCorrect())
    <form class="card row filters" action="/catalogue">
      <label class="field">A new farm's name <input id="new-farm" name="farm" maxlength="64" required></label>
      <button class="quiet">Choose its catalogue</button>
    </form>
  @endif
`)
