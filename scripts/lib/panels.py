"""Puts a panel's query together from its files in dashboard/, as Superset does."""

import json
import sys
from pathlib import Path
from typing import Any

import yaml


def load(folder: str) -> dict[str, Any]:
    paths = sorted(Path("dashboard", folder).glob("*.yaml"))
    return {path.stem: yaml.safe_load(path.read_text()) for path in paths}


CHARTS = load("charts")
DATASETS = {dataset["uuid"]: dataset for dataset in load("datasets").values()}


def query(panel: str, condition: str = "true") -> str:
    """The condition stands where Superset puts its filters."""
    params = CHARTS[panel]["params"]
    dataset = DATASETS[CHARTS[panel]["dataset_uuid"]]
    columns = {column["column_name"]: column for column in dataset["columns"]}
    metrics = {metric["metric_name"]: metric for metric in dataset.get("metrics", [])}

    groups = [params["x_axis"]] if "x_axis" in params else params.get("groupby", [])
    counts = [params["metric"]] if "metric" in params else params.get("metrics", [])
    # NAME_text is NAME, guarded against Superset's reading of HTML.
    select = [(name.removesuffix("_text"), columns[name]) for name in groups]
    select += [(metrics[name]["expression"], metrics[name]) for name in counts]
    order = [json.loads(key) for key in params.get("order_by_cols", [])]
    order = order or [(name, True) for name in groups]

    lines = [
        "SELECT " + ",\n       ".join(f'{sql} AS "{item["verbose_name"]}"' for sql, item in select),
        "FROM (",
        *("    " + line for line in dataset["sql"].splitlines()),
        ") AS panel",
        f"WHERE {condition} -- filter here by market, product, module, antenna or severity",
    ]
    if groups:
        lines.append("GROUP BY " + ", ".join(str(n + 1) for n in range(len(groups))))
        lines.append("ORDER BY " + ", ".join(
            f"{groups.index(name) + 1}{'' if rising else ' DESC'}" for name, rising in order))
    if "row_limit" in params:
        lines.append(f"LIMIT {params['row_limit']}")
    return "\n".join(lines)


def main(arguments: list[str]) -> None:
    if len(arguments) != 1 or arguments[0] not in CHARTS:
        names = "".join(f"\n  {name:<12} {chart['slice_name']}" for name, chart in CHARTS.items())
        sys.exit(f"fccrf: name one of these panels:{names}")
    print(query(arguments[0]))


if __name__ == "__main__":
    main(sys.argv[1:])
