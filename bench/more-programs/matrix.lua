local function product(left, right, size)
  local result = {}
  for i = 1, size do
    result[i] = {}
    for j = 1, size do
      local sum = 0
      for k = 1, size do sum = sum + left[i][k] * right[k][j] end
      result[i][j] = sum
    end
  end
  return result
end

function work()
  local grid = {}
  for i = 1, 100 do
    grid[i] = {}
    for j = 1, 100 do grid[i][j] = (i - j) / 4 end
  end
  return math.floor(product(grid, grid, 100)[4][71])
end
