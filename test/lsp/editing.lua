-- Edits a copy of the example application with Neovim's own commands, and prints the results as JSON.
local TIMEOUT_MS = 30000
local results = {}

local function wait_until(description, predicate)
  assert(vim.wait(TIMEOUT_MS, predicate, 10), 'Timed out waiting for ' .. description)
end

local function get_messages()
  return vim.tbl_map(function(diagnostic) return diagnostic.message end, vim.diagnostic.get(0))
end

local function get_line(buffer, line_number)
  return vim.trim(vim.fn.getbufoneline(buffer, line_number))
end

local function format_location(path, line_number)
  return vim.fs.basename(path) .. ':' .. line_number
end

vim.cmd('filetype on')
vim.lsp.enable('jsf-el-check')
vim.api.nvim_create_autocmd('LspProgress', { pattern = 'end', callback = function() results.hasProgress = true end })
vim.cmd.edit('src/main/webapp/cart.xhtml')
local page = vim.api.nvim_get_current_buf()
wait_until('the initial check', function() return results.hasProgress end)

vim.cmd([[12s/cart\.total/cart.totl/]])
wait_until('a diagnostic', function() return #get_messages() > 0 end)
results.diagnostics = get_messages()

vim.fn.search('totl')
vim.lsp.buf.code_action({ apply = true })
wait_until('the quick fix', function() return #get_messages() == 0 end)
results.fixedLine = get_line(page, 12)

vim.fn.search([[cart\.\zstotal]])
vim.lsp.buf.hover()
wait_until('the hover window', function() return vim.b.lsp_floating_preview ~= nil end)
results.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.b.lsp_floating_preview), 0, -1, true)

vim.lsp.buf.definition()
wait_until('the definition', function() return vim.api.nvim_get_current_buf() ~= page end)
results.definition = format_location(vim.fn.expand('%'), vim.fn.line('.'))

wait_until('the Java buffer to attach', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
vim.lsp.buf.references(nil, {
  on_list = function(list)
    results.references = vim.tbl_map(function(item) return format_location(item.filename, item.lnum) end, list.items)
  end,
})
wait_until('the references', function() return results.references ~= nil end)
vim.cmd.bwipeout()

vim.api.nvim_set_current_buf(page)
vim.fn.append(12, '#{cart.')
local params = { textDocument = { uri = vim.uri_from_bufnr(page) }, position = { line = 12, character = 7 } }
local items = vim.lsp.get_clients()[1]:request_sync('textDocument/completion', params, TIMEOUT_MS, page).result
table.sort(items, function(a, b) return a.sortText < b.sortText end)
results.completions = vim.tbl_map(function(item) return item.label end, items)
vim.fn.deletebufline(page, 13)

vim.fn.search([[msg\.\zstotal]])
vim.lsp.buf.rename('sum')
wait_until('the rename', function() return get_line(page, 12):find('sum') ~= nil end)
local bundle = vim.fn.bufnr('messages.properties')
results.renamedLines = { get_line(page, 12), vim.fn.matchstr(vim.fn.getbufline(bundle, 1, '$'), '^sum.*') }
vim.cmd('silent wall')

local java_path = 'src/main/java/shop/Cart.java'
vim.fn.writefile(vim.tbl_map(function(line) return (line:gsub('getTotal', 'getSum')) end, vim.fn.readfile(java_path)), java_path)
wait_until('the change on disk', function() return table.concat(get_messages()):find('no property') ~= nil end)
results.diskDiagnostics = get_messages()

io.stdout:write(vim.json.encode(results))
