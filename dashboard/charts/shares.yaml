slice_name: Shares of the chosen product
description: Each mode's share of its limit, rounded up. With no product chosen, the worst come first.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [place, product_text, market, transmitter_text, method, share_pct, role]
  order_by_cols: ['["place", true]', '["share_pct", false]', '["transmitter_text", true]']
  row_limit: 1000
  page_length: 10
  allow_render_html: false
  column_config:
    place: {d3NumberFormat: ',d'}
    share_pct: {d3NumberFormat: ',.1f'}
  conditional_formatting:
    - {column: share_pct, operator: '>', targetValue: 100, colorScheme: '#EFA1AA'}
dataset_uuid: 29767c53-dd38-5b06-a99c-dac9a0212a40
uuid: 0a172c4c-8c24-5799-a141-759b9291518f
version: 1.0.0
