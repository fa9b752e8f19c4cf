@param String confirm
<div><button class="quiet">Preview</button></div>
<div class="trial" hidden>
  <div class="effects" role="status"></div>
  <button type="button" class="confirm">${confirm}</button>
</div>
