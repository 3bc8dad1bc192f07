slice_name: Open, not listed
description: Open verdicts that come after the row limit of the list of worst products.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: unlisted
  subheader: Filter to bring them into the list
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
  conditional_formatting:
    - {column: unlisted, operator: '>', targetValue: 0, colorScheme: '#B3261E'}
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 5cfc9567-7578-548e-a769-9621f2d60a59
version: 1.0.0
