<div class="notice" hidden></div>
<details class="account small" hidden><summary>What was read, and what was left out</summary><div></div></details>
