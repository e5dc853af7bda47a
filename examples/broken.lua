local range = 3..4
local mask = 0x + 1e
print("\400 and \q")
print("no end)
local next = a != b
--[[ never closed
