-- Copy this file to ~/.config/nvim/plugin/. It needs Neovim 0.7 or later, and `asgn` on the PATH.
local group = vim.api.nvim_create_augroup('asgn', {})

local function on_attach(_, buffer)
  vim.keymap.set('n', 'K', vim.lsp.buf.hover, { buffer = buffer })
  vim.keymap.set('n', '<LocalLeader>l', vim.lsp.codelens.run, { buffer = buffer, desc = 'Run a code lens' })
  if vim.fn.has('nvim-0.10') == 1 then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end

  if vim.lsp.codelens.enable then
    vim.lsp.codelens.enable(true, { bufnr = buffer })
  else
    local function refresh() vim.lsp.codelens.refresh({ bufnr = buffer }) end
    vim.api.nvim_create_autocmd({ 'BufEnter', 'InsertLeave', 'TextChanged' }, { group = group, buffer = buffer, callback = refresh })
    refresh()
  end
end

local config = { name = 'asgn', cmd = { 'asgn', 'lsp' }, on_attach = on_attach }
local client

local function attach()
  vim.bo.commentstring = '# %s'
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    client = client and vim.lsp.get_client_by_id(client) and client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client)
  end
end

vim.api.nvim_create_autocmd({ 'BufNewFile', 'BufRead' }, { group = group, pattern = '*.asgn', command = 'set filetype=asgn' })
vim.api.nvim_create_autocmd('FileType', { group = group, pattern = 'asgn', callback = attach })
