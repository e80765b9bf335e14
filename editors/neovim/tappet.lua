-- Tappet's language server, for Neovim 0.11 or later. Copy these lines into init.lua.
vim.lsp.config("tappet", { cmd = { "tappet", "lsp" }, filetypes = { "autoit" }, root_markers = { "tappet.ini", ".git" } })
vim.lsp.enable("tappet")
