-- Calls the host's function price_of n times.
function run(n)
  local sum = 0
  for item = 1, n do sum = (sum * 31 + price_of(item)) % 1000003 end
  return sum
end
