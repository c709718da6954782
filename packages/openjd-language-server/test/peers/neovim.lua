-- Edits a bundle as a user would, through Neovim's own client, and prints what it saw as JSON.
local seen = {}

local function wait_until(what, is_done)
  assert(vim.wait(60000, is_done, 10), "Waited in vain for " .. what)
end

local function marked_words()
  return vim.tbl_map(function(diagnostic)
    return vim.fn.getline(diagnostic.lnum + 1):sub(diagnostic.col + 1, diagnostic.end_col)
  end, vim.diagnostic.get(0))
end

local function run()
  vim.cmd("edit template.yaml")
  wait_until("a diagnostic", function() return #marked_words() > 0 end)
  seen.marked = marked_words()

  vim.fn.search("Shto")
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.lsp.buf.code_action()
  wait_until("the fix", function() return #marked_words() == 0 end)
  vim.cmd("write fixed.txt")

  vim.lsp.buf.rename("Take")
  wait_until("the rename", function() return vim.fn.search("Param.Take", "nw") > 0 end)
  vim.cmd("wall")

  vim.cmd("edit parameter_values.yaml")
  vim.fn.search("Take")
  -- Neovim holds an edit back for a moment, so the server may not have the new name at first.
  wait_until("the jump", function()
    pcall(vim.lsp.buf.definition)
    return vim.wait(1000, function() return vim.fn.expand("%:t") == "template.yaml" end)
  end)
  seen.definition = vim.trim(vim.fn.getline("."))
end

local ok, problem = pcall(run)
if not ok then seen.problem = problem end
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
