local function steps(n)
  local count = 0
  while n ~= 1 do
    if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
    count = count + 1
  end
  return count
end

function work()
  local longest = 0
  for i = 1, 6000 do
    local count = steps(i)
    if count > longest then longest = count end
  end
  return longest
end
