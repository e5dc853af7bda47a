#!/usr/bin/env lua
--[[ Counts the words of a text,
     and prints the commonest. ]]
local function count(text)
  local seen, words = {}, {}
  for word in text:lower():gmatch("[%a']+") do
    if not seen[word] then
      words[#words + 1] = word
    end
    seen[word] = (seen[word] or 0) + 1
  end
  table.sort(words, function(a, b) return seen[a] > seen[b] end)
  return words, seen
end

local words, seen = count([==[The more [[brackets]], the more signs.]==])
for rank = 1, math.min(#words, 3) do
  local share = seen[words[rank]] / #words * 1e2 -- in per cent
  print(('%d.\t%s \u{2013} %.1f%%'):format(rank, words[rank], share // .5 * 0x.8))
end
