slice_name: Open verdicts by market and severity
description: A verdict is open if it does not pass, and no evidence settles it.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [market]
  metrics: [open_verdicts, over_limit, incomplete, to_evaluate, verdicts]
  order_desc: true
  row_limit: 1000
  show_totals: true
  show_cell_bars: false
  allow_render_html: false
  column_config:
    open_verdicts: &count {d3NumberFormat: ',d'}
    over_limit: *count
    incomplete: *count
    to_evaluate: *count
    verdicts: *count
  conditional_formatting:
    - {column: over_limit, operator: '>', targetValue: 0, colorScheme: '#EFA1AA'}
    - {column: incomplete, operator: '>', targetValue: 0, colorScheme: '#FDC38B'}
    - {column: to_evaluate, operator: '>', targetValue: 0, colorScheme: '#FDE380'}
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: e70e8c08-fde2-576a-b4ef-a9ca11d5acfb
version: 1.0.0
