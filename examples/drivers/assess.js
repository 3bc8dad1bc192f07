// fccrf from JavaScript, with node-postgres. Run it in the folder above examples/.
const { readFileSync } = require("node:fs");
const { Client } = require("pg");

async function main() {
  const db = new Client();
  await db.connect();

  const { rows: [a] } = await db.query(
    "SELECT verdict, margin_db FROM fccrf.assess(fccrf.source($1, $2, $3, $4))",
    [2450, 20, 2, 20]);
  console.log(a.verdict, a.margin_db.toFixed(1));

  const { rows } = await db.query(
    "SELECT label, (source).freq_mhz FROM fccrf.read_sheet($1, $2)",
    [readFileSync("examples/lab-report.csv"), { distance: "20 cm" }]);
  for (const row of rows) console.log(row.label, String(row.freq_mhz));
  await db.end();
}
main();
