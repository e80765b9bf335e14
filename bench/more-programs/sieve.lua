limit = 300000

function work()
  composite, count = {}, 0
  for i = 0, limit do composite[i] = false end
  for i = 2, limit do
    if not composite[i] then
      count = count + 1
      for j = i * 2, limit, i do composite[j] = true end
    end
  end
  return count
end
