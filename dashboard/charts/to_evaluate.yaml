slice_name: To evaluate
description: Verdicts of severity 1. They are not exempt, and no evidence settles them.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: to_evaluate
  subheader: open, severity 1
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
  conditional_formatting:
    - {column: to_evaluate, operator: '>', targetValue: 0, colorScheme: '#8A6D00'}
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: ee3d6e32-8fbc-5fa6-b6aa-f1c415edb918
version: 1.0.0
