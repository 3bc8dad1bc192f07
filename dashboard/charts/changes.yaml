slice_name: Recent changes (up to 1,000)
description: Changes of a verdict or its headroom, newest first. In each transaction the open ones lead.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [changed_at, changed_by_text, product_text, market, change, verdict_before, verdict,
            headroom_before_db, headroom_db]
  order_by_cols: ['["changed_at", false]', '["change", false]', '["product_text", true]',
                  '["market", true]']
  row_limit: 1000
  page_length: 10
  include_search: true
  allow_render_html: false
  table_timestamp_format: '%Y-%m-%d %H:%M UTC'
  column_config:
    headroom_before_db: {d3NumberFormat: '.1f'}
    headroom_db: {d3NumberFormat: '.1f'}
dataset_uuid: 532ef0ea-a998-52b9-a6b5-12adb5403403
uuid: 6c59d518-ea34-5593-a15d-ba1d9b368a9c
version: 1.0.0
