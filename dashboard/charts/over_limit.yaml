slice_name: Over the limit
description: Verdicts of severity 3.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: over_limit
  subheader: open, severity 3
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
  conditional_formatting:
    - {column: over_limit, operator: '>', targetValue: 0, colorScheme: '#B3261E'}
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 3ace00b7-6b39-53d3-9071-8b07eee3bd55
version: 1.0.0
