-- Has Neovim's own client ask about main.au3, and prints what it gets.
vim.cmd.edit("main.au3")
assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostic came")
io.write("diagnostic ", vim.diagnostic.get(0)[1].lnum, " ", vim.diagnostic.get(0)[1].message, "\n")

vim.api.nvim_win_set_cursor(0, { 2, vim.fn.getline(2):find("Twice") + 2 })
local client = vim.lsp.get_clients()[1]
local answer = client:request_sync("textDocument/completion", vim.lsp.util.make_position_params(0, "utf-16"), 60000)
io.write("completion ", answer.result.items[1].label, "\n")

vim.lsp.buf.definition()
assert(vim.wait(60000, function() return vim.fn.expand("%:t") == "lib.au3" end), "it did not jump")
io.write("definition ", vim.fn.getline("."), "\n")

vim.lsp.buf.rename("Doubled")
assert(vim.wait(60000, function() return vim.bo.modified end), "nothing was renamed")
vim.cmd("silent wall")
