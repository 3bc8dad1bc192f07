slice_name: Findings (up to 1,000)
description: What an auditor should look at. A finding changes no verdict by itself.
viz_type: table
params:
  viz_type: table
  query_mode: aggregate
  groupby: [product_text, kind, subject_text, detail_text]
  order_by_cols: ['["product_text", true]', '["kind", true]', '["subject_text", true]', '["detail_text", true]']
  row_limit: 1000
  page_length: 10
  include_search: true
  allow_render_html: false
  column_config:
    product_text: {columnWidth: 110}
    kind: {columnWidth: 145}
    subject_text: {columnWidth: 110}
dataset_uuid: c99ebcb8-2688-5681-9dc2-5158500259c4
uuid: c360f97c-36b2-5ffb-8021-2ef73f379b2d
version: 1.0.0
