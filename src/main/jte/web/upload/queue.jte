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
    <div class="notice"></div>
    <form class="row" autocomplete="off">
      <label class="field" data-setting="turbine" hidden>Turbine <input name="turbine" list="turbines"></label>
      <label class="field" data-setting="dates" hidden>Order of the dates
        <select name="dates">
          <option value="">Choose…</option>
          <option value="day-first">Day first: 31/12/2025</option>
          <option value="month-first">Month first: 12/31/2025</option>
        </select>
      </label>
      <label class="field" data-setting="zone" hidden>Time zone <input name="zone" list="zones" placeholder="Europe/Berlin"></label>
      <button class="quiet">Try again</button>
    </form>
  </li>
</template>
