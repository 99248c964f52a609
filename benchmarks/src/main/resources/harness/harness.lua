
-- Appended to a workload: answers each line that holds an n with the checksum.
for line in io.lines() do
  io.write(string.format("%d\n", run(tonumber(line))))
  io.flush()
end
