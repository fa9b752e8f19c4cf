@import org.galeward.web.*
@param Viewer viewer
@param AttentionView view
@template.web.page(viewer = viewer, title = "All turbines", section = Section.FLEET, body = @`
  @template.web.fleet.past(asOf = view.asOf(), present = "/turbines")
  <div class="card" id="map">@template.web.fleet.tiles(tiles = view.allTiles(), asOf = view.asOf())</div>
`)
