function work()
  local sum = 0
  for i = 1, 20000 do
    local line, fields = string.format("%05d;%s;%d", i, "Item number " .. i, i % 97), {}
    for field in line:gsub("number", "no."):gmatch("[^;]+") do fields[#fields + 1] = field end
    if fields[2]:find("77", 1, true) then sum = sum + tonumber(fields[3]) end
    sum = sum + #fields[2]:lower():sub(4)
  end
  return sum
end
