slice_name: Findings by kind
description: All findings, also those that the list beside this has no room for.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [kind]
  metrics: [findings]
  order_desc: true
  row_limit: 1000
  show_cell_bars: true
  allow_render_html: false
  column_config:
    findings: {d3NumberFormat: ',d'}
dataset_uuid: c99ebcb8-2688-5681-9dc2-5158500259c4
uuid: 5f0f87b1-58a9-5e9c-b3f1-f0b8f61bfc25
version: 1.0.0
