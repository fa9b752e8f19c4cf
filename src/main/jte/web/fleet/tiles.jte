@import java.util.List
@import org.galeward.web.*
@param List<TileView> tiles
@param AsOf asOf
<ul class="tiles">
  @for(TileView tile : tiles)<li><a class="${tile.tone()}" href="${Links.turbine(tile.id(), asOf)}">@template.web.fleet.farm(farm = tile.id().farm())<b>${tile.id().name()}</b> <span>${tile.label()}</span></a></li>@endfor
</ul>
<p class="row small key">
  <span class="grade high">urgent</span> <span class="grade medium">needs a visit</span> <span class="grade low">no visit</span> <span class="grade unsure">no sound data</span>
</p>
