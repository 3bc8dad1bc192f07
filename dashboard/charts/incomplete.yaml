slice_name: Incomplete
description: Verdicts of severity 2. An input is missing or has lapsed.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: incomplete
  subheader: open, severity 2
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
  conditional_formatting:
    - {column: incomplete, operator: '>', targetValue: 0, colorScheme: '#B45309'}
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 75ea9c7e-9965-5152-83dd-b403639ac537
version: 1.0.0
