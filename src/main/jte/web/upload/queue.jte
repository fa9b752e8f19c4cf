@param java.util.List<String> turbines
<p class="row zone">
  <label for="zone">Times that name no zone are in</label>
  <input id="zone" list="zones" placeholder="UTC" size="18" autocomplete="off">
</p>
<ul class="uploads"></ul>
<p class="done" hidden><a class="button" href="/">See what needs a crew</a></p>
<datalist id="zones"></datalist>
<datalist id="turbines">@for(String name : turbines)<option value="${name}"></option>@endfor</datalist>
<template>
  <li class="card">
    <div class="row spread"><span class="name"></span> <span class="kind muted small"></span></div>
    <p class="status" role="status"></p>
    <progress value="0"></progress>
    @template.web.upload.said()
    <form class="row" autocomplete="off">
      <label class="field" data-setting="turbine" hidden>Turbine <input name="turbine" list="turbines"></label>
      <label class="field" data-setting="dates" hidden>Order of the dates
        @template.web.upload.dates()
      </label>
      <label class="field" data-setting="zone" hidden>Time zone <input name="zone" list="zones" placeholder="Europe/Berlin"></label>
      <button class="quiet">Try again</button>
      <button type="button" class="quiet remove">Remove from the list</button>
    </form>
  </li>
</template>
