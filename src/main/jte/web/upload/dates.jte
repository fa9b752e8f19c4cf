<select name="dates">
  <option value="">Choose…</option>
  <option value="day-first">Day first: 31/12/2025</option>
  <option value="month-first">Month first: 12/31/2025</option>
</select>
