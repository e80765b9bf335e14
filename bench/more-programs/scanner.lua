local function kind_of(c)
  if c == " " or c == "\t" then return 0
  elseif c == "+" or c == "-" or c == "*" or c == "/" then return 1
  elseif c == "(" or c == ")" then return 2 end
  return c:match("%d") and 3 or 4
end

function work()
  local parts, token, last, hash = {}, "", 0, 0
  for i = 1, 6000 do parts[i] = "(alpha + " .. i .. ") * beta " end
  local source = table.concat(parts)
  for i = 1, #source do
    local c = source:sub(i, i)
    local kind = kind_of(c)
    if kind ~= last then
      if token == "beta" then hash = hash + 1 end
      token = ""
    end
    token = token .. c
    last = kind
    hash = (hash * 31 + c:byte()) & 0xFFFFF
  end
  return hash
end
