slice_name: Verdicts by headroom (dB)
description: Headroom is how far all powers may rise before the product stops passing.
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: headroom_band
  metrics: [not_passing, passing]
  orientation: horizontal
  x_axis_sort_series: name
  x_axis_sort_series_ascending: false
  row_limit: 1000
  stack: Stack
  show_value: true
  only_total: true
  show_legend: true
  rich_tooltip: true
  y_axis_format: ',~f'
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: aac86588-c9b0-5bf1-9693-cdc777c19557
version: 1.0.0
