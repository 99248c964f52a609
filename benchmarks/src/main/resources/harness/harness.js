
// Appended to a workload: answers each line that holds an n with the checksum.
require("readline").createInterface({ input: process.stdin }).on("line", function (line) {
  console.log(String(run(Number(line))));
});
