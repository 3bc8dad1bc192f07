slice_name: Products
description: Each has one verdict for each of its markets.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: products
  subheader: in the chosen fleet
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 754fd50a-7178-513d-b1b4-14aa8746ceb2
version: 1.0.0
