local function exchange(values, i, j) values[i], values[j] = values[j], values[i] end

local function sort(values, low, high)
  if low >= high then return end
  local pivot, i, j = values[(low + high) // 2], low, high
  while i <= j do
    while values[i] < pivot do i = i + 1 end
    while values[j] > pivot do j = j - 1 end
    if i <= j then
      exchange(values, i, j)
      i, j = i + 1, j - 1
    end
  end
  sort(values, low, j)
  sort(values, i, high)
end

function work()
  local values, seed = {}, 1
  for i = 0, 39999 do
    seed = seed * 48271 % 2147483647
    values[i] = seed
  end
  sort(values, 0, 39999)
  return values[20000]
end
