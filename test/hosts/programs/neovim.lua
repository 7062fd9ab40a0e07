-- With the cursor on a key of a path: hover, go to its definition, come back and rename it.
local function await(what, condition)
  assert(vim.wait(30000, condition, 20), 'gave up waiting for ' .. what)
end

local ok, problem = pcall(function()
  local main = vim.api.nvim_get_current_buf()
  await('the server', function()
    local client = vim.lsp.get_clients({ bufnr = main })[1]
    return client ~= nil and client.initialized == true
  end)
  local key = { 3, 12 }
  vim.api.nvim_win_set_cursor(0, key)
  local answers = vim.lsp.buf_request_sync(main, 'textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-8'), 30000)

  vim.lsp.buf.definition()
  await('the jump', function() return vim.api.nvim_get_current_buf() ~= main end)
  local jumpedTo = { vim.fn.expand('%:t'), unpack(vim.api.nvim_win_get_cursor(0)) }

  vim.api.nvim_set_current_buf(main)
  vim.api.nvim_win_set_cursor(0, key)
  vim.lsp.buf.rename('boss')
  await('the rename', function() return vim.bo[main].modified end)
  vim.cmd('wall')
  io.stdout:write(vim.fn.json_encode({ hover = answers[1].result.contents.value, jumpedTo = jumpedTo }))
end)
if not ok then io.stderr:write(problem) end
vim.cmd(ok and 'qall!' or 'cquit')
