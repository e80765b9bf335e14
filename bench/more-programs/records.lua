local function order(number)
  local made = {}
  made.id, made.price, made.region = number, number % 50, number % 7
  return made
end

local function cost(made)
  if made.price == 0 then return nil end
  return made.price * 3 + made.id
end

function work()
  local orders, totals = {}, {}
  for i = 0, 29999 do orders[#orders + 1] = order(i) end
  for _, made in ipairs(orders) do
    local amount = cost(made)
    if amount then totals[made.region] = (totals[made.region] or 0) + amount end
  end
  return totals[3]
end
