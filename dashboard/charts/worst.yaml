slice_name: Worst products first (up to 1,000 verdicts)
description: Verdicts by severity and then by headroom, which is rounded down.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [place, product_text, market, severity, status, headroom_db, limiting_text, reason_text]
  order_by_cols: ['["place", true]']
  # Not server_pagination: after a filter, it returns to a page that is gone, and shows no rows.
  row_limit: 1000
  page_length: 10
  include_search: true
  allow_render_html: false
  column_config:
    place: {d3NumberFormat: ',d'}
    product_text: {columnWidth: 110}
    status: {columnWidth: 90}
    headroom_db: {d3NumberFormat: '.1f'}
    limiting_text: {columnWidth: 110}
  conditional_formatting:
    - {column: severity, operator: '=', targetValue: 3, colorScheme: '#EFA1AA'}
    - {column: severity, operator: '=', targetValue: 2, colorScheme: '#FDC38B'}
    - {column: severity, operator: '=', targetValue: 1, colorScheme: '#FDE380'}
dataset_uuid: 0b934b59-6beb-5030-8a3c-dad58ee006f2
uuid: 4db1ee10-0c1a-5b14-a23a-972e98129a84
version: 1.0.0
