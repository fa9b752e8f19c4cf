(() => {
  const pairs = (points, degrees) => points.map((point, i) => [point, degrees[i]]).sort((a, b) => a[0] - b[0]);

  const marker = (values, c) => ({
    type: 'line', data: [],
    markLine: {
      symbol: 'none', silent: true, precision: 6, data: [{xAxis: values.at}],
      lineStyle: {color: c.ink, width: 2, type: 'solid'},
      label: {formatter: values.label, color: c.ink, fontWeight: 600},
    },
  });

  const curves = (values, style) => values.terms.map(term => ({
    type: 'line', name: term.name, showSymbol: false, data: pairs(values.points, term.degrees), ...style(term),
  }));

  const frame = (series, xAxis) => ({
    grid: {left: 32, right: 16, top: 24, bottom: 52},
    legend: {bottom: 0, type: 'scroll', icon: 'roundRect', itemWidth: 10, itemHeight: 4, itemGap: 8, textStyle: {fontSize: 11}},
    tooltip: {trigger: 'axis'},
    xAxis: {type: 'value', splitLine: {show: false}, ...xAxis},
    yAxis: {type: 'value', min: 0, interval: 0.5, max: ({max}) => Math.max(1, Math.ceil(max * 2) / 2)},
    series,
  });

  Galeward.chart('memberships', (values, c) =>
    frame([...curves(values, () => ({})), marker(values, c)], {min: 1, max: 10, interval: 1}));

  Galeward.chart('conclusion', (values, c) => frame([
    ...curves(values, term => ({color: c[term.tone], lineStyle: {type: 'dashed', width: 1.5}})),
    {
      // A few points are singletons, between which there is nothing.
      type: values.points.length < 100 ? 'bar' : 'line', barWidth: 8,
      name: 'output of the rules', color: c.accent, showSymbol: false, areaStyle: {opacity: 0.3},
      data: pairs(values.points, values.set),
    },
    marker(values, c),
  ], {scale: true}));

  Galeward.widget('#what-if', form => {
    const part = document.getElementById('reasoning');
    const first = location.search;
    // Only a moved slider enters the query, since it would round a measured score.
    let query = new URLSearchParams(first);
    let loading = false;

    /** Keeps one request in flight, and ends on the latest scores. */
    async function show() {
      if (loading) {
        return;
      }
      loading = true;
      let asked;
      while (asked !== query.toString()) {
        asked = query.toString();
        await Galeward.load(part, `/why/part?${asked}`);
      }
      loading = false;
      document.getElementById('verdict').textContent = part.querySelector('.verdict')?.textContent ?? '';
    }

    const remember = () => history.replaceState(null, '', `?${query}`);
    form.oninput = ({target}) => {
      target.previousElementSibling.value = target.value;
      query.set(target.name, target.value);
      show();
    };
    form.onchange = remember;
    form.onreset = () => {
      query = new URLSearchParams(first);
      remember();
      show();
    };
  });
})();
